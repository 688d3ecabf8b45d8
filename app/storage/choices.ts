import type { MergeInputs } from '../../src/compare/merge/merge';
import { changedPaths, contentOf } from '../../src/project/file-content';
import { notesPathOf } from '../../src/project/notes-file';
import { fileNameOf } from '../../src/project/paths';
import { parseStoryboard, writeStoryboard } from '../../src/storyboard/parse';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { keepMine, pathOnScreen, revert, takeMerged, takeTheirs, withCopy } from './file-states';
import type { Versions } from './file-states';
import type { Sync } from './sync';

// What the user can decide about a file whose versions differ.

/** Opens the merge screen on three versions, or on a file with conflict markers. */
export type AskToMerge = (
  path: string,
  versions: MergeInputs | Uint8Array,
  onMerged: (merged: Storyboard) => Promise<string>,
) => Promise<unknown>;

export function chooseMine(sync: Sync, path: string): void {
  sync.apply(keepMine(sync.work, path));
}

export async function chooseTheirs(sync: Sync, path: string): Promise<void> {
  const mine = await contentOf(sync.work.project, path);
  if (sync.work.conflicts.has(path)) sync.apply(takeTheirs(sync.work, path, mine));
}

/** Combines both versions of a storyboard, and asks only where they changed the same thing. */
export async function mergeBoth(sync: Sync, path: string, ask: AskToMerge): Promise<void> {
  const { mergeStoryboards } = await import('../../src/compare/merge/merge');
  const { work } = sync;
  const [ours, bytes] = [mineOf(work, path), work.conflicts.get(path)?.bytes];
  if (!ours || !bytes) return;
  const inputs = { base: work.saved.storyboards.get(path), ours, theirs: parseStoryboard(bytes) };
  const merge = mergeStoryboards(inputs);
  if (merge.conflicts.length > 0) {
    await ask(path, inputs, (merged) => take(sync, path, merged, bytes, ours));
  } else {
    await take(sync, path, merge.ours, bytes, ours);
    sync.tell(`${fileNameOf(path)} now has the changes of both versions.`);
  }
}

/** Resolves the conflict markers that git left in a file. */
export async function resolveMarkers(sync: Sync, path: string, ask: AskToMerge): Promise<void> {
  const { saved, seen, conflicts } = sync.work;
  const bytes = conflicts.get(path)?.bytes ?? seen.get(path)!;
  const base = saved.storyboards.get(path);
  await ask(path, bytes, (resolved) => take(sync, path, resolved, bytes, base));
}

export function canRevert({ project, saved }: Versions): boolean {
  return saved.storyboards.size > 0 && changedPaths(saved, project).length > 0;
}

/** Shows the files as they are on disk now. */
export function revertToSaved(sync: Sync): void {
  const { work } = sync;
  const { project, saved, conflicts } = work;
  const reverted = revert(work, [...changedPaths(saved, project), ...conflicts.keys()]);
  // With no storyboard left on disk, the banner goes on asking about the last one that was there.
  sync.applyRevert(
    'Revert to Saved',
    reverted.project.storyboards.size > 0 ? reverted : { ...work, project: saved },
  );
}

/** Accepts that a file was deleted on disk. Says no when it is the project's last storyboard. */
export function letGo(sync: Sync, path: string): boolean {
  const isStoryboard = sync.work.project.storyboards.has(path);
  const reverted = revert(sync.work, isStoryboard ? [path, notesPathOf(path)] : [path]);
  if (reverted.project.storyboards.size === 0) return false;
  sync.applyRevert(`Let ${fileNameOf(path)} Go`, reverted);
  return true;
}

/**
 * Shows a merge of the bytes `theirs`, and gives the path that it is shown under. It has all of
 * `included` in it, so what the screen has beyond that is merged in too, or kept as a copy.
 */
async function take(
  sync: Sync,
  path: string,
  merged: Storyboard,
  theirs: Uint8Array,
  included: Storyboard | undefined,
): Promise<string> {
  const { mergeStoryboards } = await import('../../src/compare/merge/merge');
  const { work } = sync;
  const mine = mineOf(work, path);
  const shownAs = pathOnScreen(work, path) ?? path;
  if (!mine || mine === included) {
    sync.apply(takeMerged(work, path, merged, theirs));
    return shownAs;
  }
  const inputs: MergeInputs = { base: included, ours: mine, theirs: merged };
  const merge = mergeStoryboards(inputs);
  if (merge.conflicts.length > 0) {
    const kept = withCopy(work, shownAs, 'my edits', writeStoryboard(mine));
    sync.apply(takeMerged(kept, path, merged, theirs));
  } else {
    sync.apply(takeMerged(work, path, merge.ours, theirs));
    sync.tell(`${fileNameOf(shownAs)} has your unsaved edits too.`);
  }
  return shownAs;
}

function mineOf(versions: Versions, path: string): Storyboard | undefined {
  return versions.project.storyboards.get(pathOnScreen(versions, path) ?? path);
}
