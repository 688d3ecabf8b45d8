import { fileNameOf } from '../../src/project/paths';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { offerFiles } from '../shell/features';
import { showStoryboard } from '../state/document';
import { takeMerged } from './conflicts';
import { currentSession } from './session';

/** Puts a repaired storyboard in the place of the file that could not be read. */
export type PutBack = (storyboard: Storyboard) => unknown;

/** For each file that was offered to the features, how it gets back to where it came from. */
export const waysBack = new WeakMap<File, PutBack>();

/** Offers a file that cannot be read, as with conflict markers. Says whether a feature took it. */
export async function offerUnreadable(
  path: string,
  bytes: Uint8Array,
  putBack = intoOpenProject(path),
): Promise<boolean> {
  const file = new File([bytes as BlobPart], fileNameOf(path));
  waysBack.set(file, putBack);
  return (await offerFiles([file])).length === 0;
}

function intoOpenProject(path: string): PutBack {
  const serial = currentSession()?.serial;
  return (storyboard) => {
    if (currentSession()?.serial !== serial) throw new Error('The project is no longer open.');
    takeMerged(path, storyboard);
    showStoryboard(path);
  };
}
