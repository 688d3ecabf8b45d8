import { create } from 'zustand';
import { changedPaths } from '../../src/project/file-content';
import { fileKindOf } from '../../src/project/file-kinds';
import type { Project } from '../../src/project/project';
import type { Disk, Listing } from './disks/disk';
import type { Origin } from './origin';

/** A file that changed on disk in a way that the user has to decide on. */
export interface Conflict {
  /** Undefined when it was deleted. */
  readonly bytes: Uint8Array | undefined;
  /** Why the version on disk cannot be read, if it cannot. */
  readonly failure: string | undefined;
}

/** What storage knows about the open document. */
export interface Session {
  /** The document's. Work that was waiting checks it, since another may have been opened. */
  readonly serial: number;
  readonly origin: Origin;
  readonly disk: Disk | undefined;
  /** The project as it is on disk or, without a disk, as it was opened. */
  readonly saved: Project;
  /** The bytes that `saved` was read from or written as. A save replaces these and no others. */
  readonly seen: ReadonlyMap<string, Uint8Array>;
  /** The disk's files when they were last looked at. */
  readonly listing: Listing;
  readonly conflicts: ReadonlyMap<string, Conflict>;
  readonly isSaving: boolean;
  /** Browser storage is behind the editor. */
  readonly isStoring: boolean;
  readonly diskError?: string | undefined;
  readonly saveError?: string | undefined;
  readonly storageError?: string | undefined;
}

export const useSessionStore = create<{ session: Session | undefined }>(() => ({
  session: undefined,
}));

export function currentSession(): Session | undefined {
  return useSessionStore.getState().session;
}

export function useSession(): Session | undefined {
  return useSessionStore(({ session }) => session);
}

/** Does nothing once another document is open. */
export function patchSession(serial: number, patch: Partial<Session>): void {
  const session = currentSession();
  if (session?.serial === serial) useSessionStore.setState({ session: { ...session, ...patch } });
}

export function savedProject(): Project | undefined {
  return currentSession()?.saved;
}

/** The changed files that a save would write, and those that can only stay in the browser. */
export function unsavedPaths(
  { disk, saved }: Session,
  project: Project,
): { writable: string[]; browserOnly: string[] } {
  const changed = changedPaths(saved, project);
  const isWritable = (path: string): boolean =>
    Boolean(disk?.reaches(path)) && !(fileKindOf(path) === 'notes' && saved.failures.has(path));
  return {
    writable: changed.filter(isWritable),
    browserOnly: changed.filter((path) => !isWritable(path)),
  };
}
