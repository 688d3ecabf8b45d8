import {
  changedPaths,
  contentOf,
  replaceFiles,
  sameBytes,
  withEntries,
} from '../../src/project/file-content';
import { fileKindOf } from '../../src/project/file-kinds';
import { notesPathOf } from '../../src/project/notes-file';
import { fileNameOf } from '../../src/project/paths';
import type { Project } from '../../src/project/project';
import { memoize } from '../../src/storyboard/memoize';
import { MAX_BYTES } from '../../src/storyboard/wrong-files';
import { currentDocument } from '../state/document';
import { toast } from '../ui/toast';
import type { Contents } from './browser/envelope';
import { fileOnDisk } from './disks/disk';
import type { Disk, Listing } from './disks/disk';
import { isParsed } from './read-project';
import { rebaseDocument } from './rebase';
import { currentSession, patchSession } from './session';
import type { Conflict, Session } from './session';

/**
 * Takes in what has changed on disk: reloads the files without unsaved edits, and marks the rest
 * as conflicts. A `full` look also finds new storyboards, assets, translations and source code.
 */
export async function syncWithDisk(
  session: Session,
  disk: Disk,
  depth: 'full' | 'quick',
): Promise<void> {
  const { project } = currentDocument()!;
  const known = watchedPaths(session, project, session.listing);
  const listing = depth === 'full' ? await disk.list() : await relist(disk, session.listing, known);
  const hasChanged = (path: string): boolean =>
    listing.get(path)?.stamp !== session.listing.get(path)?.stamp;
  // A file that we saved or restored has no stamp yet by which to miss it.
  const hasGone = (path: string): boolean =>
    session.seen.has(path) && !listing.has(path) && !session.conflicts.has(path);

  const onDisk = new Map<string, Uint8Array | undefined>();
  const watched = watchedPaths(session, project, listing);
  for (const path of watched) {
    const size = listing.get(path)?.size;
    if (!disk.reaches(path) || !(hasChanged(path) || hasGone(path)) || (size ?? 0) > MAX_BYTES)
      continue;
    onDisk.set(path, size === undefined ? undefined : await disk.read(path));
  }
  const mine = new Map<string, Uint8Array | undefined>();
  for (const path of changedPaths(session.saved, project)) {
    if (onDisk.has(path)) mine.set(path, await contentOf(project, path));
  }
  const now = currentDocument();
  // An edit came in between, so what is unsaved has to be worked out again.
  if (now?.serial !== session.serial || now.project !== project || now.isInGesture) return;

  const others = [...new Set([...listing.keys(), ...session.listing.keys()])].filter(
    (path) => hasChanged(path) && !isParsed(path) && !watched.has(path),
  );
  if (others.length > 0) refreshOthers(disk, listing, others);
  if (onDisk.size > 0) settle(onDisk, mine);
  if (others.length > 0 || onDisk.size > 0) patchSession(session.serial, { listing });
}

/** Replaces files with the versions on disk, and remembers those as seen. */
export function takeFromDisk(contents: Contents): void {
  const change = replaceFiles(contents);
  const { serial, saved, seen, conflicts } = currentSession()!;
  rebaseDocument(change, [...contents.keys()]);
  patchSession(serial, {
    saved: change(saved),
    seen: withEntries(seen, [...contents]),
    conflicts: withEntries(
      conflicts,
      [...contents.keys()].map((path) => [path, undefined]),
    ),
  });
}

function settle(onDisk: Contents, mine: Contents): void {
  const { serial, seen, conflicts } = currentSession()!;
  const { project, path: shown } = currentDocument()!;
  const verdicts: [string, Conflict | undefined][] = [];
  const reloaded = new Map<string, Uint8Array | undefined>();
  for (const [path, bytes] of onDisk) {
    verdicts.push([path, undefined]);
    if (sameBytes(bytes, seen.get(path))) continue;
    const isEdited =
      mine.has(path) && ![bytes, seen.get(path)].some((other) => sameBytes(other, mine.get(path)));
    const failure =
      isEdited || path === shown
        ? replaceFiles(new Map([[path, bytes]]))(project).failures.get(path)
        : undefined;
    if (isEdited || (path === shown && (!bytes || failure)))
      verdicts.push([path, { bytes, failure }]);
    else reloaded.set(path, bytes);
  }
  patchSession(serial, { conflicts: withEntries(conflicts, [...new Map(verdicts)]) });
  if (reloaded.size === 0) return;
  takeFromDisk(reloaded);
  const [first] = reloaded.keys();
  toast(
    `Reloaded ${reloaded.size === 1 ? fileNameOf(first!) : `${reloaded.size} files`}, which changed on disk.`,
  );
}

function refreshOthers(disk: Disk, listing: Listing, paths: readonly string[]): void {
  const entries = paths.map((path) => {
    const status = listing.get(path);
    return [path, status && fileOnDisk(disk, path, status)] as const;
  });
  const refresh = memoize((files: Project['files']) => withEntries(files, entries));
  const change = (project: Project): Project => ({ ...project, files: refresh(project.files) });
  const { serial, saved } = currentSession()!;
  rebaseDocument(change, paths);
  patchSession(serial, { saved: change(saved) });
}

/** The files whose content matters: storyboards, their notes, and whatever else we write. */
function watchedPaths({ saved, seen }: Session, project: Project, listing: Listing): Set<string> {
  const storyboards = [...project.storyboards.keys(), ...storyboardsIn(listing)];
  return new Set([
    ...storyboards,
    ...storyboards.map(notesPathOf),
    ...seen.keys(),
    ...changedPaths(saved, project),
  ]);
}

async function relist(disk: Disk, listing: Listing, paths: ReadonlySet<string>): Promise<Listing> {
  const found = await disk.describe([...paths]);
  const changed = [...paths].filter((path) => found.get(path)?.stamp !== listing.get(path)?.stamp);
  return withEntries(
    listing,
    changed.map((path) => [path, found.get(path)]),
  );
}

const storyboardsIn = memoize((listing: Listing) =>
  [...listing.keys()].filter((path) => fileKindOf(path) === 'storyboard'),
);
