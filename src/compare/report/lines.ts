import type { StoryboardDiff } from '../diff';
import { summarizeChanges, summarizeFolded } from './summary';

/** Each change names its scene, so that a line still makes sense after `grep`. */
export function diffLines(diff: StoryboardDiff): string[] {
  const folded = summarizeFolded(diff);
  return [
    ...diff.scenes.flatMap(({ name, changes }) => [
      ...changes.map(({ text }) => `${name}: ${text}`),
      '',
    ]),
    `${summarizeChanges(diff)}.`,
    ...(folded ? [`${folded}.`] : []),
  ];
}
