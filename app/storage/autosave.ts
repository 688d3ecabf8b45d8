import { changedPaths } from '../../src/project/file-content';
import { takingTurns } from '../../src/project/taking-turns';
import { toast } from '../ui/toast';
import { packRescued, setBookmark } from './browser/bookmark';
import type { Bookmark } from './browser/bookmark';
import { explainStorageError } from './browser/database';
import { refreshRecents } from './browser/recents';
import type { StoredCopy, Work } from './browser/stored-copy';
import { serverToken } from './disks/server-disk';
import { downloadChanges } from './download';
import { currentSession, patchSession } from './session';

const QUIET_MS = 300;
/** Someone who never pauses is still saved this often. */
const LONGEST_WAIT_MS = 3000;

/** Shared by all documents, so that one is stored before it is opened again. */
export const inStorageTurn = takingTurns();

/** Keeps browser storage up with one open document. */
export class Autosave {
  readonly #serial: number;
  readonly #copy: StoredCopy;
  #work: Work;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #deadline = Infinity;

  constructor(serial: number, copy: StoredCopy, work: Work) {
    this.#serial = serial;
    this.#copy = copy;
    this.#work = work;
    this.#bookmark();
    void this.flush();
  }

  /** Whether closing the tab now would lose an edit. */
  get isAtRisk(): boolean {
    const { saved, project } = this.#work;
    return project !== this.#copy.stored?.work.project && changedPaths(saved, project).length > 0;
  }

  update(work: Work): void {
    const previous = this.#work;
    this.#work = work;
    if (work.path !== previous.path) this.#bookmark();
    if (
      work.project === previous.project &&
      work.saved === previous.saved &&
      work.seen === previous.seen
    )
      return;
    this.#deadline = Math.min(this.#deadline, performance.now() + LONGEST_WAIT_MS);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => void this.flush(),
      Math.min(QUIET_MS, this.#deadline - performance.now()),
    );
    if (!currentSession()?.isStoring) patchSession(this.#serial, { isStoring: true });
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#deadline = Infinity;
    return inStorageTurn(async () => {
      const work = this.#work;
      const storageError = await this.#write(work).then(() => undefined, explainStorageError);
      patchSession(this.#serial, { storageError, isStoring: this.#work.project !== work.project });
    });
  }

  /** For the moment when the page goes away. */
  rescue(): void {
    const { stored } = this.#copy;
    if (!stored || !this.#copy.isBehind(this.#work)) return;
    this.#bookmark(packRescued(stored.revision, this.#copy.pendingContents(this.#work)));
  }

  async close(): Promise<void> {
    await this.flush();
    this.#copy.close();
    void refreshRecents();
    if (!this.isAtRisk) return;
    const work = this.#work;
    toast(`Your edits to ${work.project.name} could not be stored in this browser.`, {
      tone: 'error',
      action: { label: 'Download them', run: () => void downloadChanges(work) },
    });
  }

  async #write(work: Work): Promise<void> {
    const outcome = await this.#copy.write(work);
    this.#bookmark();
    if (outcome === 'forked') {
      toast('Another tab has this document too. Your edits here are kept as a separate copy.');
    }
  }

  #bookmark(rescued?: Bookmark['rescued']): void {
    if (currentSession()?.serial !== this.#serial) return;
    setBookmark({
      id: this.#copy.stored?.id,
      path: this.#work.path,
      token: serverToken(),
      rescued,
    });
  }
}
