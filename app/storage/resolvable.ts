import { fileNameOf } from '../../src/project/paths';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { setMerging } from '../compare/state';
import { offerFiles } from '../shell/features';
import { showStoryboard } from '../state/document';
import type { AskToMerge } from './choices';

/** Puts a repaired storyboard in the place of the file that could not be read. */
export type PutBack = (storyboard: Storyboard) => unknown;

/** For each file that was offered to the features, how it gets back to where it came from. */
export const waysBack = new WeakMap<File, PutBack>();

/** Offers a file that cannot be read, as with conflict markers. Says whether a feature took it. */
export async function offerUnreadable(
  path: string,
  bytes: Uint8Array,
  putBack: PutBack,
): Promise<boolean> {
  const file = new File([bytes as BlobPart], fileNameOf(path));
  waysBack.set(file, putBack);
  return (await offerFiles([file])).length === 0;
}

/** Opens the merge screen for a file of the open project. */
export const askToMerge: AskToMerge = async (path, versions, onMerged) => {
  const putBack: PutBack = async (merged) => showStoryboard(await onMerged(merged));
  if (versions instanceof Uint8Array) return offerUnreadable(path, versions, putBack);
  const file = new File([], fileNameOf(path));
  waysBack.set(file, putBack);
  return setMerging({ file, inputs: versions });
};
