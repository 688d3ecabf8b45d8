import { messageOf, sameBytes, takingTurns, withEntries } from '../../../src/base';
import {
  allPaths,
  changedPaths,
  contentOf,
  contentsOf,
  fileKindOf,
  fileNameOf,
  type Project,
} from '../../../src/project';
import { pauseIfDue } from '../../ui/pause';
import type { DraftStart, Work } from './browser/draft';
import type { Disk, Listing } from './disks/disk';
import { copiesAdded, markWritten, observe, undoRevert, type Versions } from './file-states';
import { lookAt, UNKNOWN_STATUS, withOthers, withSkipped, type Depth } from './look';
import { unsavedPaths, type Session } from './session';

/** What storage needs of the editor. */
export interface Screen {
  /** Undefined once the document is closed. */
  document(): { project: Project; path: string; isInGesture: boolean } | undefined;
  /** Shows a change that is no edit, such as a reload, and that undo must not take back. */
  replace(project: Project): void;
  /** Shows an edit, as one undo step. */
  edit(label: string, project: Project, onUndo: () => void): void;
  tell(message: string): void;
  showSession(session: Session): void;
}

/** Keeps one open document in step with its disk, by the transitions of `file-states.ts`. */
export class Sync {
  readonly #screen: Screen;
  /** Looking and saving take turns, or our own write would look like someone else's. */
  readonly #inTurn = takingTurns();
  #session: Session;
  #listing: Listing;
  /** What was on screen at the last look. */
  #looked: { project: Project; path: string } | undefined;

  constructor(
    screen: Screen,
    start: DraftStart,
    disk: Disk | undefined,
    listing: Listing = new Map(),
  ) {
    const { origin, saved, seen, project, adopted } = start;
    this.#screen = screen;
    // Edits that were brought back may rest on other versions than the listed ones.
    const unsure = [...changedPaths(saved, project), ...(adopted ? seen.keys() : [])];
    this.#listing = withEntries(
      listing,
      unsure.map((path) => [path, UNKNOWN_STATUS]),
    );
    this.#session = {
      origin,
      disk,
      saved,
      seen,
      conflicts: new Map(),
      isChecked: listing.size > 0 && this.#listing === listing,
      isSaving: false,
      isStoring: true,
    };
  }

  get session(): Session {
    return this.#session;
  }

  get isOpen(): boolean {
    return this.#screen.document() !== undefined;
  }

  /** Throws once the document is closed, which stops work that was waiting. */
  get work(): Work & Versions {
    const document = this.#screen.document();
    if (!document) throw new Error('The project is no longer open.');
    const { origin, saved, conflicts } = this.#session;
    const { project, path } = document;
    return { origin, project, path, saved, seen: this.#seenWith(project), conflicts };
  }

  tell(message: string): void {
    this.#screen.tell(message);
  }

  patch(patch: Partial<Session>): void {
    this.#session = { ...this.#session, ...patch };
    if (this.isOpen) this.#screen.showSession(this.#session);
  }

  /** Makes a transition that is no edit, and tells of any copy that it keeps. */
  apply({ project, saved, seen, conflicts }: Versions): void {
    const before = this.work.project;
    if (project !== before) this.#screen.replace(project);
    this.patch({ saved, seen, conflicts });
    if (project === before) return;
    for (const copy of copiesAdded(before, project).filter((path) => !seen.has(path)))
      this.tell(`The other version is kept as ${fileNameOf(copy)}.`);
  }

  /** Makes a revert, as one undo step, so that it needs no question. */
  applyRevert(label: string, { project, saved, seen, conflicts }: Versions): void {
    const before = this.work;
    const settled = new Map([...before.conflicts].filter(([path]) => !conflicts.has(path)));
    this.#screen.edit(label, project, () =>
      this.apply(undoRevert(this.work, { ...before, conflicts: settled })),
    );
    this.patch({ saved, seen, conflicts });
  }

  /** Takes in what has changed on disk. `ask` lets the browser ask for permission, after a click. */
  look(depth: Depth, ask = false): Promise<void> {
    return this.#inTurn(async () => {
      const { disk } = this.#session;
      if (disk && this.isOpen) await this.#look(disk, depth, ask).catch(() => undefined);
    });
  }

  /**
   * Writes the edited files in place, except those that are in conflict. It is saving until `store`
   * has brought the drafts up to date, or a tab closed at "Saved" would leave replaced edits in them.
   */
  async save(store: () => Promise<unknown> | undefined): Promise<void> {
    const disk = this.#session.disk!;
    this.patch({ isSaving: true, saveError: undefined });
    try {
      // This comes before any wait, since the browser asks only during the click.
      await disk.allowWriting(unsavedPaths(this.#session, this.work.project).writable);
      await this.#inTurn(() => this.#write(disk));
    } catch (error) {
      this.patch({ saveError: messageOf(error) });
    }
    await store();
    this.patch({ isSaving: false });
  }

  async #look(disk: Disk, depth: Depth, ask = false): Promise<void> {
    try {
      const { isChecked, diskError } = this.#session;
      if (depth === 'full' || diskError) await disk.connect(ask);
      await this.#takeChanges(disk, isChecked ? depth : 'full');
      if (diskError) this.patch({ diskError: undefined });
    } catch (error) {
      this.patch({ diskError: messageOf(error) });
      throw error;
    }
  }

  async #takeChanges(disk: Disk, depth: Depth): Promise<void> {
    await this.#readBases();
    const work = this.work;
    const { project, path: shown } = work;
    const changes = await lookAt(disk, this.#listing, work, depth);
    // An edit or an undo can end a conflict, too.
    const hasMoved = this.#looked?.project !== project || this.#looked.path !== shown;
    const known = hasMoved
      ? [...work.conflicts].map(([path, { bytes }]) => [path, bytes] as const)
      : [];
    const onDisk = new Map([...known, ...changes.contents]);
    const edited = changedPaths(work.saved, project).filter((path) => onDisk.has(path));
    const mine = await contentsOf(project, edited, pauseIfDue);
    // The user got in between, so what is unsaved has to be worked out again by the next look.
    const now = this.work;
    const isStale = now.project !== project || now.path !== shown || now.saved !== work.saved;
    if (isStale || this.#screen.document()!.isInGesture) return;

    const refreshed = withSkipped(withOthers(now, disk, changes), changes);
    const { versions, reloaded } = observe(refreshed, onDisk, mine, shown);
    if (versions !== now) this.apply(versions);
    if (!this.#session.isChecked) this.patch({ isChecked: true });
    this.#listing = changes.listing;
    this.#looked = { project: versions.project, path: shown };
    if (reloaded.length === 0) return;
    const what = reloaded.length === 1 ? fileNameOf(reloaded[0]!) : `${reloaded.length} files`;
    this.tell(`Reloaded ${what}, which changed on disk.`);
  }

  async #write(disk: Disk): Promise<void> {
    await disk.connect(false);
    // Looking first stops a save of several files from failing halfway.
    await this.#look(disk, 'quick');
    const { project, seen, conflicts } = this.work;
    const { writable, browserOnly } = unsavedPaths(this.#session, project);
    // Scenes that moved to a new file must not leave the old one before they have arrived.
    const stranded = browserOnly.find((path) => fileKindOf(path) === 'storyboard');
    if (stranded)
      throw new Error(`${fileNameOf(stranded)} can only be written once the folder is open.`);

    // New files go first and removals last, so that a failure in between loses nothing.
    const remaining = new Set(allPaths(project));
    const rank = (path: string): number => (!seen.has(path) ? 0 : remaining.has(path) ? 1 : 2);
    const held = writable.filter((path) => conflicts.has(path));
    const paths = writable
      .filter((path) => !held.includes(path) && (held.length === 0 || remaining.has(path)))
      .toSorted((a, b) => rank(a) - rank(b));
    for (const path of paths) await this.#writeFile(disk, project, path);
    if (held.length === 0) return;
    const what = paths.length > 0 ? `${held.map(fileNameOf).join(', ')} was not` : 'Nothing was';
    this.tell(`${what} saved: first choose which version to keep.`);
  }

  async #writeFile(disk: Disk, project: Project, path: string): Promise<void> {
    const bytes = await contentOf(project, path, pauseIfDue);
    const expected = this.work.seen.get(path);
    // Its stamp may not show a change that comes just before or after ours.
    this.#listing = withEntries(this.#listing, [[path, UNKNOWN_STATUS]]);
    if (!sameBytes(bytes, expected) && !(await disk.change(path, bytes, expected)))
      throw new Error(`${fileNameOf(path)} has just changed on disk.`);
    this.apply(markWritten(this.work, project, path, bytes));
  }

  /** A file that is read on demand can be replaced or moved without having been read. */
  async #readBases(): Promise<void> {
    const { project, saved, seen } = this.work;
    for (const path of changedPaths(saved, project)) {
      if (!seen.has(path))
        await saved.files
          .get(path)
          ?.read()
          .catch(() => undefined);
    }
  }

  /** A translation or an asset counts as seen from its first edit on. */
  #seenWith(project: Project): Versions['seen'] {
    const { saved, seen } = this.#session;
    const bases = changedPaths(saved, project)
      .filter((path) => !seen.has(path))
      .map((path) => [path, saved.files.get(path)?.bytes] as const);
    const all = withEntries(seen, bases);
    if (all !== seen) this.#session = { ...this.#session, seen: all };
    return all;
  }
}
