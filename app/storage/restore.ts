import { copyFiles, replaceFiles, sameBytes } from '../../src/project/file-content';
import { checkHasStoryboard, mainStoryboardPath } from '../../src/project/load';
import { fileOf } from '../../src/project/project';
import { toast } from '../ui/toast';
import { inStorageTurn } from './autosave';
import { unpackRescued } from './browser/bookmark';
import type { Bookmark } from './browser/bookmark';
import { readDocument } from './browser/database';
import type { Contents, StoredDocument } from './browser/envelope';
import type { Work } from './browser/stored-copy';
import { showOpening } from './lifecycle';
import type { Report } from './progress';
import { filesOfOriginals, isParsed, readProject } from './read-project';
import { reconnect } from './watch-disk';

/** Opens a stored document, then catches up with its disk. Says whether it was still stored. */
export async function restore(
  id: string,
  report: Report,
  bookmark: Bookmark = {},
): Promise<boolean> {
  const stored = await inStorageTurn(() => readDocument(id));
  if (!stored) return false;
  const { envelope, originals } = stored;
  const work = await rebuild(stored, bookmark.path ?? envelope.path, report);
  // A write may have been under way as the page went. Any later one was another tab's.
  const revision = Math.min(envelope.revision, (bookmark.rescued?.revision ?? Infinity) + 1);
  showOpening({
    ...withEdits(work, unpackRescued(bookmark)),
    originals,
    storedAs: { id, revision, work },
  });
  if (envelope.origin.kind === 'upload' && envelope.isFolder && !originals) {
    toast(
      'The pictures and translations were not kept in this browser. Open the project again to see them.',
    );
  }
  void reconnect();
  return true;
}

async function rebuild(
  { envelope, seen, edits, originals }: StoredDocument,
  path: string,
  report: Report,
): Promise<Work> {
  const others = originals
    ? [...(await filesOfOriginals(originals))].filter(([other]) => !isParsed(other))
    : [];
  const files = new Map([
    ...others,
    ...[...seen].map(([other, bytes]) => [other, fileOf(bytes)] as const),
  ]);
  const { saved } = await readProject(files, envelope, report);
  const project = replaceFiles(edits)(saved);
  checkHasStoryboard(project);
  return withEdits({ project, path, saved, seen, origin: envelope.origin }, new Map());
}

/** An edit that brought a file back to how it was saved is no edit. */
export function withEdits(work: Work, edits: Contents): Work {
  const undone = [...edits.keys()].filter((path) =>
    sameBytes(edits.get(path), work.seen.get(path)),
  );
  const project =
    edits.size > 0
      ? copyFiles(work.saved, replaceFiles(edits)(work.project), undone)
      : work.project;
  return {
    ...work,
    project,
    path: project.storyboards.has(work.path) ? work.path : mainStoryboardPath(project)!,
  };
}
