import { parseStoryboard } from '../../storyboard/parse';
import { textOf } from '../../testing/storyboards';
import { atOnce } from '../../xml/steps';
import type { Side } from '../merge/conflict';
import { readMarkedFile } from '../merge/marked-file';
import { mergeStoryboards } from '../merge/merge';
import { BASE, rewritten } from './versions';
import type { Rewrite } from './versions';

export function mergeTexts(base: string | undefined, ours: string, theirs: string, winner?: Side) {
  const inputs = {
    base: base === undefined ? undefined : parseStoryboard(base),
    ours: parseStoryboard(ours),
    theirs: parseStoryboard(theirs),
  };
  const result = mergeStoryboards(inputs);
  return { ...result, text: textOf(result[winner ?? 'ours']) };
}

export function mergeRewrites(ours: readonly Rewrite[], theirs: readonly Rewrite[]) {
  return mergeTexts(BASE, rewritten(ours), rewritten(theirs));
}

export function readMarked(bytes: Uint8Array) {
  return atOnce(readMarkedFile(bytes));
}
