import { changedPaths } from '../../../src/project';
import { toast } from '../../ui/notices/toast';
import { setBookmark } from './browser/bookmark';
import { browserStorage, inStorageTurn } from './browser/browser-storage';
import type { Draft, Work } from './browser/draft';
import { explainStorageError, type Originals } from './browser/envelope';
import { refreshRecents } from './browser/recents';
import { serverToken } from './disks/server-disk';
import { downloadWork } from './download';
import { hasPlace } from './origin';
import type { Sync } from './sync';

const QUIET_MS = 300;
/** Someone who never pauses is still saved this often. */
const LONGEST_WAIT_MS = 3000;

let hasAskedToPersist = false;

/** Decides when the draft of one open document is written. */
export class Autosave {
  readonly #sync: Sync;
  readonly #draft: Draft;
  readonly #originals: Originals | undefined;
  #work: Work;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #deadline = Infinity;

  constructor(sync: Sync, draft: Draft, originals: Originals | undefined) {
    this.#sync = sync;
    this.#draft = draft;
    this.#originals = originals;
    this.#work = sync.work;
    this.#bookmark();
    void this.flush();
  }

  /** Whether closing the tab now would lose an edit. */
  get isAtRisk(): boolean {
    const { saved, project } = this.#work;
    return project !== this.#draft.stored?.work.project && changedPaths(saved, project).length > 0;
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
    if (!this.#sync.session.isStoring) this.#sync.patch({ isStoring: true });
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#deadline = Infinity;
    return inStorageTurn(async () => {
      const work = this.#work;
      const storageError = await this.#write(work).then(() => undefined, explainStorageError);
      this.#sync.patch({ storageError, isStoring: this.#work.project !== work.project });
    });
  }

  /** For the moment when the page is about to go away. */
  rescue(): void {
    this.#bookmark(this.#draft.rescue(this.#work));
  }

  async close(): Promise<void> {
    // The lock goes in the very next turn, so that the next document finds this one closed.
    await Promise.all([this.flush(), inStorageTurn(async () => this.#draft.close())]);
    void refreshRecents();
    if (!this.isAtRisk) return;
    const work = this.#work;
    toast(`Your edits to ${work.project.name} could not be stored in this browser.`, {
      tone: 'error',
      action: { label: 'Download them', run: () => void downloadWork(work, this.#originals) },
    });
  }

  /** Has the draft forget its edits. The document is closed next. */
  discard(): void {
    this.#work = { ...this.#work, project: this.#work.saved };
  }

  async #write(work: Work): Promise<void> {
    // Without this, a browser that runs short of space may clear the only copy of some work.
    if (!hasAskedToPersist && changedPaths(work.saved, work.project).length > 0) {
      hasAskedToPersist = true;
      void navigator.storage?.persist().catch(() => false);
    }
    const outcome = await this.#draft.write(work);
    this.#bookmark();
    // A page that stays, or comes back from history, outlives its rescue once all of that is stored.
    if (outcome !== 'skipped' && this.#work.project === work.project)
      browserStorage.removeRescued(this.#draft.stored!.id);
    if (outcome === 'forked' && !hasPlace(work.origin))
      toast('Another tab has this document too. Your edits here are kept as a separate copy.');
  }

  #bookmark(id = this.#draft.stored?.id): void {
    if (this.#sync.isOpen) setBookmark({ id, path: this.#work.path, token: serverToken() });
  }
}
