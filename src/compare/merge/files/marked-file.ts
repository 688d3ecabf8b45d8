import { InputError } from '../../../base/input-error';
import { positionAt } from '../../../base/position';
import { stretch } from '../../../base/steps';
import type { Steps } from '../../../base/steps';
import { parseStoryboardInSteps } from '../../../storyboard/parse';
import type { Storyboard } from '../../../storyboard/storyboard';
import { decode, encode } from '../../../xml/encoding';
import { printXml } from '../../../xml/print';
import type { Side } from '../conflict';
import type { MergeInputs, MergeResult } from '../merge';
import { splitConflictMarkers, withConflictMarkers } from './markers';

/** The merged file. While conflicts are open it has git's markers, so that nothing will read it. */
export function writeMerged(
  { ours, theirs }: MergeResult,
  markerSize?: number,
): Uint8Array<ArrayBuffer> {
  const text =
    ours === theirs
      ? printXml(ours)
      : withConflictMarkers(printXml(ours), printXml(theirs), markerSize);
  return encode(text, ours.encoding);
}

export function* readMarkedFile(bytes: Uint8Array): Steps<MergeInputs> {
  const { text, encoding } = decode(bytes);
  yield 0;
  const texts = splitConflictMarkers(text);
  function* readIfWhole(version: string | undefined): Steps<Storyboard | undefined> {
    if (version === undefined) return undefined;
    try {
      return { ...(yield* parseStoryboardInSteps(version)), encoding };
    } catch {
      return undefined;
    }
  }
  function* readSide(name: Side): Steps<Storyboard> {
    const side = yield* readIfWhole(texts[name]);
    if (side) return side;
    throw new InputError(
      `git's conflict markers cut this file so that the side called ${name} is not whole. Use "git mergetool", or merge the three versions.`,
      positionAt(text, Math.max(0, text.indexOf('<<<<<<<'))),
    );
  }
  return {
    ours: yield* stretch(0, 0.4, readSide('ours')),
    theirs: yield* stretch(0.4, 0.8, readSide('theirs')),
    // The base's hunks sit among lines that git has already merged, and need not fit them.
    base: yield* stretch(0.8, 1, readIfWhole(texts.base)),
  };
}
