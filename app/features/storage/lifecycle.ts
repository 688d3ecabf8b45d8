import { allPaths, contentAtHand, type Project } from '../../../src/project';
import { cancelOpening } from '../../host/progress';
import {
  closeProject,
  currentDocument,
  openProject,
  patchDocument,
  useDocumentStore,
  type OpenDocument,
} from '../../state/document';
import { toast } from '../../ui/notices/toast';
import { Autosave } from './autosave';
import { setBookmark } from './browser/bookmark';
import { browserStorage } from './browser/browser-storage';
import { Draft } from './browser/draft';
import type { Originals } from './browser/envelope';
import { serverToken } from './disks/server-disk';
import type { Opening } from './opening/restore';
import { diskOf } from './origin';
import { screenOf } from './screen';
import { useSessionStore } from './session';
import { Sync } from './sync';

const LOOK_EVERY_MS = 1500;

interface Followed {
  readonly sync: Sync;
  readonly draft: Draft;
  readonly autosave: Autosave;
  readonly originals: Originals | undefined;
}

let expected: Opening | undefined;
let followed: Followed | undefined;

export function showOpening(opening: Opening): void {
  expected = opening;
  openProject(opening.project, opening.path);
  if (opening.saved.storyboards.size > 0) patchDocument({ opened: opening.saved });
  for (const message of opening.messages ?? []) toast(message);
}

/** Storage's side of the open document. */
export function currentFiles(): Omit<Followed, 'autosave'> | undefined {
  return followed?.sync.isOpen ? followed : undefined;
}

export function storeNow(): Promise<void> | undefined {
  return followed?.autosave.flush();
}

/** Closes the document and drops its edits. Gives the function that brings both back. */
export function closeAndDiscard(): () => void {
  const { work } = followed!.sync;
  followed!.autosave.discard();
  closeProject();
  return () => showOpening(work);
}

/** Keeps every document in step with browser storage and its disk, whichever feature opened it. */
export function followDocuments(): void {
  useDocumentStore.subscribe(({ document }, before) => {
    if (document?.serial === before.document?.serial) update();
    else switchTo(document);
  });
  useSessionStore.subscribe(update);
  if (currentDocument()) switchTo(currentDocument());
  guardLeaving();
  void watchDisk();
  addEventListener('focus', () => void followed?.sync.look('full'));
}

function guardLeaving(): void {
  // Leaving a field commits what was being typed in it.
  const commitTyping = (): void => (document.activeElement as HTMLElement | null)?.blur();
  document.addEventListener('visibilitychange', () => {
    if (document.hidden && followed?.autosave.isAtRisk) void storeNow();
  });
  addEventListener('beforeunload', (event) => {
    commitTyping();
    if (!followed?.autosave.isAtRisk) return;
    // A reload that ends on the browser's error page, with the server stopped, gives no `pagehide`.
    followed.autosave.rescue();
    void storeNow();
    event.preventDefault();
  });
  addEventListener('pagehide', () => {
    commitTyping();
    followed?.autosave.rescue();
  });
  addEventListener('pageshow', ({ persisted }) => void (persisted && storeNow()));
}

/** Polls, since a browser has no dependable way to be told of a change. */
async function watchDisk(): Promise<void> {
  if (!document.hidden && !followed?.sync.session.diskError) await followed?.sync.look('quick');
  setTimeout(watchDisk, LOOK_EVERY_MS);
}

function update(): void {
  if (followed?.sync.isOpen && !currentDocument()!.isInGesture)
    followed.autosave.update(followed.sync.work);
}

function switchTo(document: OpenDocument | undefined): void {
  void followed?.autosave.close();
  followed = undefined;
  cancelOpening();
  if (!document) {
    useSessionStore.setState({ session: undefined });
    return setBookmark({ token: serverToken() });
  }
  const opening = expected ?? madeInPage(document);
  const { origin, saved, listing, originals } = opening;
  expected = undefined;
  const sync = new Sync(screenOf(document.serial), opening, diskOf(origin), listing);
  useSessionStore.setState({ session: sync.session });
  const keep = async (): Promise<Originals | undefined> =>
    originals ?? (origin.kind === 'page' ? originalsOf(saved) : undefined);
  const draft = new Draft(browserStorage, opening, keep);
  followed = { sync, draft, originals, autosave: new Autosave(sync, draft, originals) };
  if (!sync.session.isChecked) void sync.look('full');
}

function madeInPage({ project, path }: OpenDocument): Opening {
  const parsed = allPaths(project).filter((other) => !project.files.has(other));
  const seen = new Map(parsed.map((other) => [other, contentAtHand(project, other)!]));
  return { project, path, saved: project, seen, origin: { kind: 'page' } };
}

async function originalsOf({ files }: Project): Promise<Originals> {
  const blobs = [...files].map(
    async ([path, file]) => [path, new Blob([(await file.read()) as BlobPart])] as const,
  );
  return { files: new Map(await Promise.all(blobs)) };
}
