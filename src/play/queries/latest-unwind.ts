import { planUnwind } from '../segues/unwind-taker';
import type { UnwindPlan } from '../segues/unwind-taker';
import { currentMoment } from '../session';
import type { Session } from '../session';

export interface LatestUnwind extends UnwindPlan {
  /** The storyboard of the unwind's source, whose notes say who takes it. */
  readonly file: string;
  readonly selector: string;
}

/** The search that the step on screen ran, if it was an unwind. */
export function latestUnwind(session: Session): LatestUnwind | undefined {
  const segueId = currentMoment(session).events.find(
    ({ type }) => type === 'canPerformUnwind',
  )?.segue;
  const before = session.moments[session.at - 1]?.state;
  const source = before?.alive.findLast(
    ({ scene, isVisible }) => isVisible && scene?.objects.has(segueId ?? ''),
  );
  const selector = source?.scene?.objects.get(segueId ?? '')?.element.attributes.unwindAction;
  if (!source || !selector) return undefined;
  return { file: source.file, selector, ...planUnwind(session.setup, source, selector) };
}
