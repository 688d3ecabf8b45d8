import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import './Section.css';

interface SectionProps {
  readonly title: string;
  /** Buttons at the end of the heading. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** A titled group of fields in a panel. */
export function Section({ title, actions, children }: SectionProps): ReactElement {
  return (
    <section className="section stack">
      <div className="section-heading row">
        <h3 className="grow">{title}</h3>
        {actions}
      </div>
      {children}
    </section>
  );
}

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
