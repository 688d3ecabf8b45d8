import { spaceWords } from '../../base/words';
import { attributeOf } from '../state';
import type { LiveController } from '../state';
import { leafOf } from '../tree';
import { upFrom } from './unwind-search';

const FILLER = new Set(['view', 'controller', 'vc', 'table', 'screen', 'scene', 'segue', 'the']);
const ROOT_WORDS = new Set(['root', 'home', 'main', 'start', 'first']);

/** The likeliest taker: the one that the action is named after, else the nearest scene behind. */
export function guessTaker(
  source: LiveController,
  candidates: readonly LiveController[],
  selector: string,
): LiveController | undefined {
  const target = targetWords(selector);
  const scores = candidates.map((candidate) => likeness(target, candidate));
  const best = Math.max(0, ...scores);
  if (best > 0) return candidates[scores.indexOf(best)];

  const behind = scenesBehind(source);
  const plausible = narrow(candidates, [
    (at) => behind.has(at),
    // A scene that unwinds with this action is leaving too, and a stock class has no actions.
    (at) => !at.scene?.segues.some(({ element }) => element.attributes.unwindAction === selector),
    (at) => attributeOf(at, 'customClass') !== undefined,
  ]);
  return target.some((word) => ROOT_WORDS.has(word)) ? plausible.at(-1) : plausible[0];
}

/** Applies each preference that leaves somebody. The first one is a must. */
function narrow(
  candidates: readonly LiveController[],
  [must, ...preferences]: readonly ((controller: LiveController) => boolean)[],
): readonly LiveController[] {
  let left = must ? candidates.filter(must) : candidates;
  for (const prefer of preferences) if (left.some(prefer)) left = left.filter(prefer);
  return left;
}

/** The scenes that going back step by step would pass: not other tabs, nor the source's own host. */
function scenesBehind(source: LiveController): Set<LiveController> {
  const behind = new Set<LiveController>();
  for (let at: LiveController | undefined = source; at; at = upFrom(at)) {
    const { parent, origin } = at;
    if (origin) behind.add(leafOf(origin));
    if (parent?.kind === 'content' && behind.size > 0) behind.add(parent);
    if (parent?.kind !== 'navigation' && parent?.kind !== 'split') continue;
    for (const below of parent.children.slice(0, parent.children.indexOf(at))) {
      behind.add(leafOf(below));
    }
  }
  return behind;
}

function wordsOf(text: string): string[] {
  return spaceWords(text)
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== '' && !FILLER.has(word))
    .map((word) => word.replace(/(?<=...)s$/, ''));
}

/** In `unwindToPlayerListFromEditor:`, "player" and "list". */
function targetWords(selector: string): string[] {
  const words = wordsOf(selector);
  const named = words.includes('to') ? words.slice(words.indexOf('to') + 1) : [];
  const end = named.findIndex((word) => word === 'from' || word === 'with');
  return end < 0 ? named : named.slice(0, end);
}

/** The share of words that the target has in common with the best of a controller's names. */
function likeness(target: readonly string[], controller: LiveController): number {
  if (controller.kind !== 'content') return 0;
  const names = ['customClass', 'storyboardIdentifier'].map((name) =>
    attributeOf(controller, name),
  );
  const shares = [...names, controller.name].map((name = '') => {
    const words = wordsOf(name);
    const common = target.filter((word) => words.includes(word)).length;
    return common === 0 ? 0 : common / new Set([...target, ...words]).size;
  });
  return Math.max(...shares);
}
