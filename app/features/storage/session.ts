import { create } from 'zustand';
import { changedPaths, fileKindOf, isEditable, type Project } from '../../../src/project';
import type { Disk } from './disks/disk';
import type { Versions } from './file-states';
import type { Origin } from './origin';

/** What storage knows about the open document, for the rest of the editor to show. */
export interface Session extends Omit<Versions, 'project'> {
  readonly origin: Origin;
  readonly disk: Disk | undefined;
  /** The disk has been looked at since the document was opened or brought back. */
  readonly isChecked: boolean;
  readonly isSaving: boolean;
  /** Browser storage is behind the editor. */
  readonly isStoring: boolean;
  readonly diskError?: string | undefined;
  readonly saveError?: string | undefined;
  readonly storageError?: string | undefined;
}

export type SaveState =
  | 'saving'
  | 'saved'
  | 'edited'
  | 'partly'
  | 'stored'
  | 'failed'
  | 'conflict'
  | 'checking'
  | 'disconnected';

export const useSessionStore = create<{ session: Session | undefined }>(() => ({
  session: undefined,
}));

export function currentSession(): Session | undefined {
  return useSessionStore.getState().session;
}

export function useSession(): Session | undefined {
  return useSessionStore(({ session }) => session);
}

export function savedProject(): Project | undefined {
  return currentSession()?.saved;
}

/** It is `saved` only when the last look at the disk found what is on screen. */
export function saveStateOf(session: Session, project: Project): SaveState {
  const { disk, conflicts, diskError, saveError, storageError } = session;
  if (!disk) return storageError ? 'failed' : session.isStoring ? 'saving' : 'stored';
  if (session.isSaving) return 'saving';
  const { writable, browserOnly } = unsavedPaths(session, project);
  const isEdited = writable.length + browserOnly.length > 0;
  if (isEdited && (saveError || storageError)) return 'failed';
  if (conflicts.size > 0) return 'conflict';
  if (isEdited) return writable.length > 0 ? 'edited' : 'partly';
  if (diskError) return 'disconnected';
  return session.isChecked ? 'saved' : 'checking';
}

/** The changed files that a save would write, and those that can only stay in the browser. */
export function unsavedPaths(
  { disk, saved }: Session,
  project: Project,
): { writable: string[]; browserOnly: string[] } {
  const changed = changedPaths(saved, project);
  const isDamagedNotes = (path: string): boolean =>
    fileKindOf(path) === 'notes' && saved.failures.has(path);
  const isWritable = (path: string): boolean =>
    Boolean(disk?.reaches(path)) &&
    (isEditable(path) || project.storyboards.has(path)) &&
    !isDamagedNotes(path);
  return {
    writable: changed.filter(isWritable),
    browserOnly: changed.filter((path) => !isWritable(path)),
  };
}
