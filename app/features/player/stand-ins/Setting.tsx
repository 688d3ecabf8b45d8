import type { ReactElement, ReactNode } from 'react';
import type { LiveController, PlaySetup } from '../../../../src/play';
import type { Scene } from '../../../../src/storyboard';

export interface StandInProps {
  readonly setup: PlaySetup;
  readonly controller: LiveController;
  readonly scene: Scene;
}

/** The controls for one object, under its name. */
export function Setting({
  name,
  children,
}: {
  readonly name: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className="stand-in stack" role="group" aria-label={name}>
      <span className="truncate muted" title={name}>
        {name}
      </span>
      {children}
    </div>
  );
}
