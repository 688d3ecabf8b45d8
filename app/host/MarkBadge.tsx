import {
  CircleX,
  Info,
  MessageCircle,
  Minus,
  Pencil,
  Play,
  Plus,
  TriangleAlert,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { groupBy } from '../../src/base';
import { strongest, type Mark, type MarkTone } from '../state/marks';
import './MarkBadge.css';

/** Each tone has a shape as well as a colour. A visited object is only tinted. */
const ICONS: Partial<Record<MarkTone, LucideIcon>> = {
  info: Info,
  comment: MessageCircle,
  warning: TriangleAlert,
  error: CircleX,
  changed: Pencil,
  added: Plus,
  removed: Minus,
  traced: Waypoints,
  active: Play,
};

const MAX_LABELS = 6;

/** The badge of the most important mark, and one for comments, which nothing else shows. */
export function MarkBadges({ marks }: { readonly marks: readonly Mark[] }): ReactNode {
  const groups = groupBy(marks, (mark) => mark.tone === 'comment');
  return [...groups.values()].map((group) => {
    const { tone, text } = strongest(group)!;
    const Icon = ICONS[tone];
    const label = [...new Set(group.map((mark) => mark.label))].slice(0, MAX_LABELS).join('\n');
    return (
      Icon && (
        <span
          key={tone}
          className="mark-badge"
          data-tone={tone}
          role="img"
          aria-label={label}
          title={label}
        >
          <Icon size={12} aria-hidden />
          {text && <span className="truncate">{text}</span>}
        </span>
      )
    );
  });
}
