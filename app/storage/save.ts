import {
  allPaths,
  contentOf,
  copyFiles,
  sameBytes,
  withEntries,
} from '../../src/project/file-content';
import { fileKindOf } from '../../src/project/file-kinds';
import { fileNameOf } from '../../src/project/paths';
import type { Project } from '../../src/project/project';
import { messageOf } from '../../src/xml/input-error';
import { currentDocument } from '../state/document';
import { editProject } from '../state/history';
import { pauseIfDue } from '../ui/pause';
import { toast } from '../ui/toast';
import type { Disk } from './disks/disk';
import { downloadChanges } from './download';
import { currentWork, storeNow } from './lifecycle';
import { currentSession, patchSession, unsavedPaths } from './session';
import type { Session } from './session';
import { syncWithDisk } from './sync';
import { inDiskTurn } from './watch-disk';

/** Writes the changed files in place or, where that cannot be done, downloads them. */
export async function save(): Promise<void> {
  const { serial, disk } = currentSession()!;
  if (!disk) return downloadChanges(currentWork()!);
  patchSession(serial, { isSaving: true, saveError: undefined });
  try {
    await disk.allowWriting();
    await disk.connect(false);
    await inDiskTurn(() => writeChanges(serial, disk));
    patchSession(serial, { isSaving: false, diskError: undefined });
  } catch (error) {
    patchSession(serial, { isSaving: false, saveError: messageOf(error) });
  }
  await storeNow();
}

/** One undo step, so it needs no question. */
export function revertToSaved(): void {
  editProject('Revert to Saved', () => currentSession()!.saved);
}

async function writeChanges(serial: number, disk: Disk): Promise<void> {
  const sessionNow = (): Session => {
    const session = currentSession();
    if (session?.serial !== serial) throw new Error('The document was closed.');
    return session;
  };
  // Looking first stops a save of several files from failing halfway.
  await syncWithDisk(sessionNow(), disk, 'quick');
  const { conflicts } = sessionNow();
  const { project } = currentDocument()!;
  const { writable, browserOnly } = unsavedPaths(sessionNow(), project);
  if (writable.some((path) => conflicts.has(path))) {
    return toast('Nothing was saved: first choose which version to keep.');
  }
  // Scenes that moved to a new file must not leave the old one before they have arrived.
  const stranded = browserOnly.find((path) => fileKindOf(path) === 'storyboard');
  if (stranded)
    throw new Error(`${fileNameOf(stranded)} can only be written once the folder is open.`);

  for (const path of inSafeOrder(writable, sessionNow(), project)) {
    const bytes = await contentOf(project, path, pauseIfDue);
    const expected = sessionNow().seen.get(path);
    if (!sameBytes(bytes, expected) && !(await disk.change(path, bytes, expected))) {
      // Its stamp may not show the change, so the next look is made to read it.
      patchSession(serial, {
        listing: withEntries(sessionNow().listing, [[path, { size: 0, stamp: '' }]]),
      });
      throw new Error(`${fileNameOf(path)} has just changed on disk.`);
    }
    const { saved, seen } = sessionNow();
    patchSession(serial, {
      saved: copyFiles(project, saved, [path]),
      seen: withEntries(seen, [[path, bytes]]),
    });
  }
}

/** New files first and removals last, so that a failure in between loses nothing. */
function inSafeOrder(paths: readonly string[], { seen }: Session, project: Project): string[] {
  const remaining = new Set(allPaths(project));
  const rank = (path: string): number => (!seen.has(path) ? 0 : remaining.has(path) ? 1 : 2);
  return paths.toSorted((a, b) => rank(a) - rank(b));
}
