import { changedPaths, contentOf, parsedContentOf } from '../../../src/project/file-content';
import type { Project } from '../../../src/project/project';
import { pauseIfDue } from '../../ui/pause';
import type { Session } from '../session';
import { writeDocument, writeOriginals } from './database';
import type { Changes } from './database';
import { ENVELOPE_VERSION } from './envelope';
import type { Contents, Originals } from './envelope';
import { tryLock } from './locks';
import { pruneRecents } from './recents';

/** All that a reload has to bring back. */
export interface Work extends Pick<Session, 'origin' | 'saved' | 'seen'> {
  readonly project: Project;
  readonly path: string;
}

export interface StoredAs {
  readonly id: string;
  readonly revision: number;
  readonly work: Work;
}

/** One tab's copy of a document in IndexedDB. It never writes over what another tab has written. */
export class StoredCopy {
  stored: StoredAs | undefined;
  readonly #originals: () => Promise<Originals | undefined>;
  #hasAskedToPersist = false;
  #release: (() => void) | undefined;

  constructor(originals: () => Promise<Originals | undefined>, stored?: StoredAs) {
    this.#originals = originals;
    this.stored = stored;
  }

  /** Gives `forked` when another tab has the document, and this one goes on as a new document. */
  async write(work: Work): Promise<'written' | 'forked' | 'skipped'> {
    const previous = this.stored;
    if (previous) {
      this.#release ??= await tryLock(previous.id);
      if (this.#release && (await this.#writeAs(previous.id, work, previous))) return 'written';
      this.close();
      const { edits, settled } = await changesSince(previous.work, work);
      if (edits.size + settled.length === 0) return 'skipped';
    }
    const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
    this.close();
    this.#release = await tryLock(id);
    await this.#writeAs(id, work, undefined);
    // Apart from the edits and after them: pictures that do not fit must not cost the work.
    void this.#keepOriginals(id)
      .then(pruneRecents)
      .catch(() => undefined);
    return previous ? 'forked' : 'written';
  }

  isBehind({ project, saved, seen }: Work): boolean {
    const stored = this.stored?.work;
    return stored?.project !== project || stored.saved !== saved || stored.seen !== seen;
  }

  /** The storyboards and notes that are not stored yet. */
  pendingContents({ project }: Work): Contents {
    const stored = this.stored?.work.project;
    const paths = stored
      ? changedPaths(stored, project).filter((path) => !project.files.has(path))
      : [];
    return new Map(paths.map((path) => [path, parsedContentOf(project, path)]));
  }

  close(): void {
    this.#release?.();
    this.#release = undefined;
  }

  async #writeAs(id: string, work: Work, previous: StoredAs | undefined): Promise<boolean> {
    const { project, saved, origin, path } = work;
    const revision = (previous?.revision ?? 0) + 1;
    const { name, isFolder } = project;
    const hasEdits = changedPaths(saved, project).length > 0;
    // Without this, a browser that runs short of space may clear the only copy of some work.
    if (hasEdits && !this.#hasAskedToPersist) void navigator.storage?.persist().catch(() => false);
    this.#hasAskedToPersist ||= hasEdits;
    const envelope = {
      version: ENVELOPE_VERSION,
      id,
      revision,
      name,
      isFolder,
      path,
      origin,
      hasEdits,
      storedAt: Date.now(),
    };
    const isWritten = await writeDocument(envelope, await changesSince(previous?.work, work));
    if (isWritten) this.stored = { id, revision, work };
    return isWritten;
  }

  async #keepOriginals(id: string): Promise<void> {
    const originals = await this.#originals();
    if (originals) await writeOriginals(id, originals);
  }
}

async function changesSince(
  stored: Work | undefined,
  { project, saved, seen }: Work,
): Promise<Changes> {
  const edited = changedPaths(saved, project);
  const wasEdited = stored ? changedPaths(stored.saved, stored.project) : [];
  const touched = new Set(stored && changedPaths(stored.project, project));
  const toWrite = edited.filter((path) => touched.has(path) || !wasEdited.includes(path));
  const seenPaths = new Set([...seen.keys(), ...(stored?.seen.keys() ?? [])]);
  return {
    seen: new Map(
      [...seenPaths]
        .filter((path) => seen.get(path) !== stored?.seen.get(path))
        .map((path) => [path, seen.get(path)]),
    ),
    edits: new Map(
      await Promise.all(
        toWrite.map(async (path) => [path, await contentOf(project, path, pauseIfDue)] as const),
      ),
    ),
    settled: wasEdited.filter((path) => !edited.includes(path)),
  };
}
