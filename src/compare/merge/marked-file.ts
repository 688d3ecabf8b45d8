import { parseStoryboard } from '../../storyboard/parse';
import type { Storyboard } from '../../storyboard/storyboard';
import { decode, encode } from '../../xml/encoding';
import { InputError } from '../../xml/input-error';
import { positionAt } from '../../xml/position';
import { printXml } from '../../xml/print';
import type { Side } from './conflict';
import { conflictHunk, splitConflictMarkers, withConflictMarkers } from './markers';
import type { MergeInputs, MergeResult } from './merge';

/** The merged file. While conflicts are open it has git's markers, so that nothing will read it. */
export function writeMerged({ ours, theirs }: MergeResult): Uint8Array<ArrayBuffer> {
  const text =
    ours === theirs ? printXml(ours) : withConflictMarkers(printXml(ours), printXml(theirs));
  return encode(text, ours.encoding);
}

/** Three whole versions as one file with one conflict, which `readMarkedFile` takes apart again. */
export function writeMarkedFile({ base, ours, theirs }: MergeInputs): Uint8Array<ArrayBuffer> {
  const texts = { base: base && printXml(base), ours: printXml(ours), theirs: printXml(theirs) };
  return encode(conflictHunk(texts, '\n'), ours.encoding);
}

export function readMarkedFile(bytes: Uint8Array): MergeInputs {
  const { text, encoding } = decode(bytes);
  const texts = splitConflictMarkers(text);
  const parse = (version: string): Storyboard => ({ ...parseStoryboard(version), encoding });
  const side = (name: Side): Storyboard => {
    try {
      return parse(texts[name]);
    } catch {
      throw new InputError(
        `git's conflict markers cut this file so that the side called ${name} is not whole. Use "git mergetool", or merge the three versions.`,
        positionAt(text, Math.max(0, text.indexOf('<<<<<<<'))),
      );
    }
  };
  // The base's hunks sit among lines that git has already merged, and need not fit them.
  const baseIfWhole = (): Storyboard | undefined => {
    try {
      return texts.base === undefined ? undefined : parse(texts.base);
    } catch {
      return undefined;
    }
  };
  return { base: baseIfWhole(), ours: side('ours'), theirs: side('theirs') };
}
