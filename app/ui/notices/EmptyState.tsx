import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import './EmptyState.css';

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state stack">
      <Icon size={22} aria-hidden />
      <h3>{title}</h3>
      {children}
    </div>
  );
}
