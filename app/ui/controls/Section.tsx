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
