import { toast } from '../ui/toast';
import { inStorageTurn } from './autosave';
import { recentAt } from './browser/recents';
import { diskOf } from './origin';
import type { Origin } from './origin';
import { countingFiles } from './progress';
import type { Report } from './progress';
import { filesOnDisk, readProject } from './read-project';
import type { About } from './read-project';
import { restore } from './restore';
import { showLoaded } from './show-loaded';
import type { Loaded } from './show-loaded';

/** Opens files that can be saved in place. */
export async function openDisk(origin: Origin, about: About, report: Report): Promise<void> {
  if (!(await restoreUnsaved(origin, report)))
    await showLoaded(await readDisk(origin, about, report));
}

export async function readDisk(origin: Origin, about: About, report: Report): Promise<Loaded> {
  const disk = diskOf(origin)!;
  const listing = await disk.list(countingFiles(report));
  return { ...(await readProject(filesOnDisk(disk, listing), about, report)), origin, listing };
}

/** Brings back the edits that were never saved to a file or folder, if there are any. */
async function restoreUnsaved(origin: Origin, report: Report): Promise<boolean> {
  const recent = await inStorageTurn(() => recentAt(origin));
  if (!recent?.hasEdits || !(await restore(recent.id, report))) return false;
  toast('Your unsaved edits are back. To drop them, choose Revert to Saved in the File menu.');
  return true;
}
