import { classOf, declaresAction } from '../lifecycle/classes';
import { noteOf } from '../notes';
import { storyboardAt } from '../setup';
import type { PlaySetup } from '../setup';
import type { LiveController } from '../state';
import { guessTaker } from './unwind-guess';
import { unwindSearchOrder } from './unwind-search';

/** How we know who implements an unwind action, which the storyboard does not say. */
export type Evidence = 'choice' | 'code' | 'classes' | 'guess';

export interface UnwindPlan {
  /** Everyone who could be asked, in order. The search ends at the taker. */
  readonly candidates: readonly LiveController[];
  readonly taker?: LiveController;
  readonly evidence: Evidence;
}

export function planUnwind(setup: PlaySetup, source: LiveController, selector: string): UnwindPlan {
  const candidates = unwindSearchOrder(source);
  const others = candidates.filter((candidate) => candidate !== source);
  const classNameOf = (at: LiveController): string | undefined =>
    classOf(setup, at.scene?.controller);

  const chosen =
    setup.unwindTargets?.get(selector) ??
    noteOf(setup.project, source.file, 'unwindTargets', selector);
  if (chosen) {
    const taker = others.find(({ id }) => id !== undefined && chosen.includes(id));
    return { candidates, taker, evidence: 'choice' };
  }

  const inCode = (at: LiveController): boolean | undefined => {
    const className = classNameOf(at);
    return className === undefined ? undefined : setup.code?.hasMethod(className, selector);
  };
  const coded = others.find((at) => inCode(at) === true);
  if (coded) return { candidates, taker: coded, evidence: 'code' };

  const declared = others.find((at) =>
    declaresAction(storyboardAt(setup.project, at.file), classNameOf(at) ?? '', selector),
  );
  if (declared) return { candidates, taker: declared, evidence: 'classes' };

  const classed = others.filter((at) => classNameOf(at) !== undefined);
  if (classed.length > 0 && classed.every((at) => inCode(at) === false)) {
    return { candidates, evidence: 'code' };
  }
  const possible = others.filter((at) => inCode(at) !== false);
  return { candidates, taker: guessTaker(source, possible, selector), evidence: 'guess' };
}
