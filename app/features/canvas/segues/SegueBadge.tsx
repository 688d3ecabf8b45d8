import { createElement, memo } from 'react';
import type { ReactNode } from 'react';
import { segueKind } from '../../../../src/storyboard';
import type { Point } from '../../../../src/storyboard';
import { MarkBadges } from '../../../host/MarkBadge';
import { strongest } from '../../../state/marks';
import { useMarksOn } from '../../../state/scene-marks';
import { segueIcon } from '../../../ui/kind-icons';
import { useDetail } from '../canvas-state';
import type { LabelDetail } from '../label-detail';
import { useMountedPart } from '../mounted';
import { useSegue } from './use-segue';

/** Badges are a separate layer, because they lie over the scenes and their arrows lie under. */
export function SegueBadges(): ReactNode {
  const { routes } = useMountedPart();
  return [...routes].map(([id, { badge }]) => <BadgeOnArrow key={id} id={id} at={badge} />);
}

const BadgeOnArrow = memo(function BadgeOnArrow({
  id,
  at,
}: {
  readonly id: string;
  readonly at: Point;
}): ReactNode {
  return <SegueBadge id={id} at={at} detail={useDetail(({ labels }) => labels.badges.get(id))} />;
});

interface SegueBadgeProps {
  readonly id: string;
  readonly detail: LabelDetail | undefined;
  /** Without a position, the badge is laid out in a row with the others at an Exit. */
  readonly at?: Point;
}

export function SegueBadge({ id, at, detail: room }: SegueBadgeProps): ReactNode {
  const { segue, isSelected } = useSegue(id);
  const marks = useMarksOn(id);
  if (!segue) return null;
  const { kind = '', identifier, unwindAction } = segue.attributes;
  const { label, role } = segueKind(kind);
  const name = [`${label} segue`, identifier, unwindAction && `to ${unwindAction}`]
    .filter(Boolean)
    .join(' ');
  const detail = isSelected ? 'full' : (room ?? 'dot');
  const mark = strongest(marks);
  return (
    <button
      type="button"
      className="segue-badge"
      data-segue-id={id}
      data-role={role}
      data-detail={detail}
      data-on-arrow={at && ''}
      data-tone={mark?.tone === 'info' ? undefined : mark?.tone}
      aria-label={name}
      aria-pressed={isSelected}
      title={name}
      tabIndex={-1}
      style={at && { left: at.x, top: at.y }}
    >
      {detail !== 'dot' && createElement(segueIcon(kind), { size: 12, 'aria-hidden': true })}
      {(mark?.text ?? identifier) && (
        <span className="segue-identifier truncate">{mark?.text ?? identifier}</span>
      )}
      {detail !== 'dot' && mark && (
        <span className="segue-marks">
          <MarkBadges marks={marks.map(({ text: _shownBelow, ...rest }) => rest)} />
        </span>
      )}
    </button>
  );
}
