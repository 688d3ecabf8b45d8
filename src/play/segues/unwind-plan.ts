import { dataGraphOf, hasData } from '../../data/graph';
import { resultTest } from '../../data/unwinds';
import { UNWIND_RANK, unwindRanking } from '../../navigation/unwinds';
import { classOf } from '../lifecycle/classes';
import { noteOf } from '../notes';
import type { PlaySetup } from '../setup';
import type { LiveController } from '../state';
import { lineageOf } from '../tree';
import { controllersBehind, unwindSearchOrder } from './unwind-search';

/** How we know who implements an unwind action, which the storyboard does not say. */
export type Evidence = 'choice' | 'code' | 'classes' | 'guess';

export interface UnwindPlan {
  /** Everyone who could be asked, in order. The search ends at the destination. */
  readonly candidates: readonly LiveController[];
  readonly destination?: LiveController;
  readonly evidence: Evidence;
}

export function planUnwind(setup: PlaySetup, source: LiveController, action: string): UnwindPlan {
  const { project, code } = setup;
  const chosen =
    setup.unwindTargets?.get(action) ?? noteOf(project, source.file, 'unwindTargets', action);
  const inCode = ({ scene }: Pick<LiveController, 'scene'>): boolean | undefined => {
    const className = classOf(setup, scene?.controller);
    return className === undefined ? undefined : code?.hasMethod(className, action);
  };
  const node = hasData(project) ? dataGraphOf(project).nodeAt(source.file, source.id) : undefined;
  const storesResults = node && resultTest(node, action);
  const ranking = unwindRanking({ project, action, chosen, inCode, storesResults });

  const candidates = unwindSearchOrder(source);
  const others = candidates.filter((candidate) => candidate !== source);
  const behind = controllersBehind(source);
  const hosts = lineageOf(source);
  const ranks = others.map((at) => {
    const position = behind.has(at) ? 'behind' : hosts.includes(at) ? 'host' : 'beside';
    return at.scene
      ? ranking.rankOf({ path: at.file, scene: at.scene }, position)
      : UNWIND_RANK.none;
  });
  const best = Math.max(0, ...ranks);
  const index = ranking.prefersFurthest(best) ? ranks.lastIndexOf(best) : ranks.indexOf(best);
  const destination = best > UNWIND_RANK.none ? others[index] : undefined;
  if (chosen) return { candidates, destination, evidence: 'choice' };
  if (best === UNWIND_RANK.code) return { candidates, destination, evidence: 'code' };
  if (best === UNWIND_RANK.classes) return { candidates, destination, evidence: 'classes' };

  const classed = others.filter(({ scene }) => classOf(setup, scene?.controller));
  const isRuledOut = classed.length > 0 && classed.every((at) => inCode(at) === false);
  return isRuledOut
    ? { candidates, evidence: 'code' }
    : { candidates, destination, evidence: 'guess' };
}
