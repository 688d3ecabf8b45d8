import { allPaths, changedPaths, contentOf } from '../../src/project/file-content';
import { notesPathOf } from '../../src/project/notes-file';
import { fileNameOf } from '../../src/project/paths';
import { writeZip } from '../../src/project/zip/write-zip';
import { counted } from '../../src/storyboard/words';
import { download } from '../ui/download';
import { pauseIfDue } from '../ui/pause';
import { toast } from '../ui/toast';
import type { Work } from './browser/draft';
import type { Originals } from './browser/envelope';
import { bytesOf } from './disks/disk';

/** What reopens as the project on screen: a lone storyboard alone, and anything else as a zip. */
export async function downloadWork(work: Work, originals: Originals | undefined): Promise<void> {
  const { project, origin } = work;
  const isUploadedWhole = origin.kind === 'upload' && project.isFolder;
  const isAlone = !isUploadedWhole && allPaths(project).length + project.failures.size === 1;
  await (isAlone ? downloadStoryboard(work) : downloadZip(work, originals));

  const remaining = new Set(allPaths(project));
  const removed = changedPaths(work.saved, project).filter(
    (path) => work.seen.has(path) && !remaining.has(path),
  );
  if (removed.length > 0 && origin.kind !== 'page' && !(originals && 'zip' in originals))
    toast(`A download cannot remove files. Delete ${removed.join(', ')} yourself.`);
}

export async function downloadStoryboard({ project, path }: Work): Promise<void> {
  download(fileNameOf(path), (await contentOf(project, path, pauseIfDue))!);
}

export async function downloadNotes({ project, path }: Work): Promise<void> {
  const bytes = await contentOf(project, notesPathOf(path));
  if (bytes) download(fileNameOf(notesPathOf(path)), bytes, 'application/json');
}

/** Every file of the project. A zip that was opened also keeps the files that we have no use for. */
export async function downloadZip(work: Work, originals: Originals | undefined): Promise<void> {
  const { project, saved, seen, origin } = work;
  const zip = originals && 'zip' in originals ? await bytesOf(originals.zip) : undefined;
  const edited = changedPaths(saved, project);
  const files = new Map<string, Uint8Array | undefined>(zip ? [] : seen);
  const missing: string[] = [];
  for (const path of zip ? edited : new Set([...allPaths(project), ...edited])) {
    if (files.has(path) && !edited.includes(path)) continue;
    try {
      files.set(besideDamaged(work, path), await contentOf(project, path, pauseIfDue));
    } catch {
      // The edits must get out even when the disk cannot be reached.
      missing.push(path);
    }
  }
  const name = `${project.name.replace(/\.(zip|storyboard)$/i, '')}.zip`;
  download(name, await writeZip(files, zip, pauseIfDue), 'application/zip');

  if (missing.length > 0) {
    const title = `${name} lacks ${counted(missing.length, 'file')}`;
    toast(`${missing[0]} could not be read. All your edits are in it.`, { title, tone: 'error' });
  } else if (origin.kind === 'upload' && project.isFolder && !originals) {
    const title = `${name} is not the whole project`;
    toast('This browser kept only the storyboards, their notes and your edits.', {
      title,
      tone: 'error',
    });
  }
}

/** Unpacking must not replace a damaged notes file, which someone may still repair. */
function besideDamaged({ saved }: Work, path: string): string {
  return saved.failures.has(path) ? path.replace(/\.json$/, ' (my edits).json') : path;
}
