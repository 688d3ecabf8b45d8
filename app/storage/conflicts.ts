import { uniqueName } from '../../src/edit/unique-name';
import { allPaths, contentOf, replaceFiles, withEntries } from '../../src/project/file-content';
import { fileNameOf, folderOf, joinPath, stemOf } from '../../src/project/paths';
import { withFile, withStoryboard } from '../../src/project/project';
import type { Project } from '../../src/project/project';
import { parseStoryboard } from '../../src/storyboard/parse';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { currentDocument } from '../state/document';
import { toast } from '../ui/toast';
import { rebaseDocument } from './rebase';
import { currentSession, patchSession } from './session';
import { takeFromDisk } from './sync';

// Whichever version is chosen, the other is kept beside it under another name.

export function keepMine(path: string): void {
  const { bytes } = currentSession()!.conflicts.get(path)!;
  acknowledge(path);
  if (bytes) keepCopy(path, 'from disk', bytes);
}

export async function takeTheirs(path: string): Promise<void> {
  const mine = await contentOf(currentDocument()!.project, path);
  const conflict = currentSession()?.conflicts.get(path);
  if (!conflict) return;
  // The copy comes first: the project must never be without a storyboard.
  if (mine) keepCopy(path, 'my edits', mine);
  takeFromDisk(new Map([[path, conflict.bytes]]));
}

/** Combines both versions of a storyboard, unless they changed the same thing. */
export async function mergeBoth(path: string): Promise<void> {
  const { mergeStoryboards } = await import('../../src/compare/merge/merge');
  const { saved, conflicts } = currentSession()!;
  const [ours, bytes] = [
    currentDocument()!.project.storyboards.get(path),
    conflicts.get(path)?.bytes,
  ];
  if (!ours || !bytes) return;
  const merge = mergeStoryboards({
    base: saved.storyboards.get(path),
    ours,
    theirs: parseStoryboard(bytes),
  });
  if (merge.conflicts.length > 0)
    return toast(
      'Both versions changed the same thing. Keep one, then compare it with the copy of the other.',
    );
  takeMerged(path, merge.ours);
  toast(`${fileNameOf(path)} now has the changes of both versions.`);
}

/** Puts a storyboard that combines both versions in the file's place. */
export function takeMerged(path: string, merged: Storyboard): void {
  if (currentSession()!.conflicts.has(path)) acknowledge(path);
  rebaseDocument(
    (project) => ({
      ...withStoryboard(project, path, merged),
      failures: withEntries(project.failures, [[path, undefined]]),
    }),
    [path],
  );
}

/** Counts the version on disk as seen, so that the next save may replace it. */
function acknowledge(path: string): void {
  const { serial, saved, seen, conflicts } = currentSession()!;
  const { bytes } = conflicts.get(path)!;
  patchSession(serial, {
    saved: replaceFiles(new Map([[path, bytes]]))(saved),
    seen: withEntries(seen, [[path, bytes]]),
    conflicts: withEntries(conflicts, [[path, undefined]]),
  });
}

function keepCopy(path: string, label: string, bytes: Uint8Array): void {
  const { project } = currentDocument()!;
  const taken = new Set([...allPaths(project), ...project.failures.keys()].map(stemOf));
  const extension = fileNameOf(path).slice(stemOf(path).length);
  const copy = joinPath(
    folderOf(path),
    uniqueName(`${stemOf(path)} (${label})`, taken, ' ') + extension,
  );
  const storyboard = replaceFiles(new Map([[copy, bytes]]))(project).storyboards.get(copy);
  // What is no readable storyboard is kept as plain bytes.
  const add = (version: Project): Project =>
    storyboard ? withStoryboard(version, copy, storyboard) : withFile(version, copy, bytes);
  rebaseDocument(add, [copy]);
  toast(`The other version is kept as ${fileNameOf(copy)}.`);
}
