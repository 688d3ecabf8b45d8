import { allPaths, parsedContentOf } from '../../src/project/file-content';
import type { Project } from '../../src/project/project';
import { currentDocument, openProject, patchDocument, useDocumentStore } from '../state/document';
import type { OpenDocument } from '../state/document';
import { Autosave } from './autosave';
import { setBookmark } from './browser/bookmark';
import type { Originals } from './browser/envelope';
import { StoredCopy } from './browser/stored-copy';
import type { StoredAs, Work } from './browser/stored-copy';
import type { Listing } from './disks/disk';
import { serverToken } from './disks/server-disk';
import { diskOf } from './origin';
import { cancelOpening } from './progress';
import { currentSession, useSessionStore } from './session';

/** A document that is about to be shown, with what storage knows of it. */
export interface Opening extends Work {
  readonly listing?: Listing;
  readonly originals?: Originals | undefined;
  readonly storedAs?: StoredAs;
}

let expected: Opening | undefined;
let autosave: Autosave | undefined;

export function showOpening(opening: Opening): void {
  expected = opening;
  openProject(opening.project, opening.path);
  if (opening.saved.storyboards.size > 0) patchDocument({ opened: opening.saved });
}

export function currentWork(): Work | undefined {
  const [document, session] = [currentDocument(), currentSession()];
  if (!document || session?.serial !== document.serial) return undefined;
  const { origin, saved, seen } = session;
  return { project: document.project, path: document.path, origin, saved, seen };
}

export function storeNow(): Promise<void> | undefined {
  return autosave?.flush();
}

/** Gives every document a session and an autosave, whichever feature opened it. */
export function followDocuments(): void {
  useDocumentStore.subscribe(({ document }, before) => {
    if (document?.serial === before.document?.serial) update();
    else switchTo(document);
  });
  useSessionStore.subscribe(update);
  if (currentDocument()) switchTo(currentDocument());

  document.addEventListener('visibilitychange', () => {
    if (document.hidden && autosave?.isAtRisk) void autosave.flush();
  });
  addEventListener('beforeunload', (event) => {
    // Leaving a field commits what was being typed in it.
    (document.activeElement as HTMLElement | null)?.blur();
    if (!autosave?.isAtRisk) return;
    void autosave.flush();
    event.preventDefault();
  });
  addEventListener('pagehide', () => autosave?.rescue());
}

function update(): void {
  const work = currentWork();
  if (work && !currentDocument()?.isInGesture) autosave?.update(work);
}

function switchTo(document: OpenDocument | undefined): void {
  void autosave?.close();
  autosave = undefined;
  cancelOpening();
  if (!document) {
    useSessionStore.setState({ session: undefined });
    return setBookmark({ token: serverToken() });
  }
  const opening = expected ?? madeInPage(document);
  const { origin, saved, seen, listing = new Map(), originals, storedAs } = opening;
  const { serial } = document;
  expected = undefined;
  useSessionStore.setState({
    session: {
      serial,
      origin,
      disk: diskOf(origin),
      saved,
      seen,
      listing,
      conflicts: new Map(),
      isSaving: false,
      isStoring: true,
    },
  });
  const keep = async (): Promise<Originals | undefined> =>
    originals ?? (origin.kind === 'page' ? originalsOf(saved) : undefined);
  autosave = new Autosave(serial, new StoredCopy(keep, storedAs), opening);
}

function madeInPage({ project, path }: OpenDocument): Opening {
  const parsed = allPaths(project).filter((other) => !project.files.has(other));
  const seen = new Map(parsed.map((other) => [other, parsedContentOf(project, other)!]));
  return { project, path, saved: project, seen, origin: { kind: 'page' } };
}

async function originalsOf({ files }: Project): Promise<Originals> {
  const blobs = [...files].map(
    async ([path, file]) => [path, new Blob([(await file.read()) as BlobPart])] as const,
  );
  return { files: new Map(await Promise.all(blobs)) };
}
