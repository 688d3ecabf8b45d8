import type { ReactElement } from 'react';
import type { Project } from '../../../src/project/project';
import { runCommand } from '../../commands/commands';
import { keysLabel } from '../../commands/shortcuts';
import { useProject } from '../../state/document';
import { Button } from '../../ui/Button';
import { unsavedPaths, useSession } from '../session';
import type { Session } from '../session';
import './SaveState.css';

const STATES = {
  saving: ['Saving…', ''],
  saved: ['Saved', 'The files on disk are up to date.'],
  edited: ['Edited', 'Your edits are kept in this browser until you save them to disk.'],
  partly: [
    'Partly saved',
    'Some notes or pictures cannot be written, and are kept in this browser.',
  ],
  stored: ['Saved in this browser', 'A reload brings this back. Download it to get a file.'],
  failed: ['Not saved', 'Download your work before you close this tab.'],
} as const;

export function SaveState(): ReactElement | null {
  const session = useSession();
  const project = useProject();
  if (!session) return null;
  const state = stateOf(session, project);
  const [label, hint] = STATES[state];
  return (
    <>
      <span className="save-state muted" role="status" data-save-state={state} title={hint}>
        {label}
      </span>
      {unsavedPaths(session, project).writable.length > 0 && (
        <Button
          title={`Save (${keysLabel('Mod+S')})`}
          disabled={session.isSaving}
          onClick={() => void runCommand('save')}
        >
          Save
        </Button>
      )}
    </>
  );
}

function stateOf(session: Session, project: Project): keyof typeof STATES {
  const { disk, isSaving, isStoring, saveError, storageError } = session;
  if (!disk) return storageError ? 'failed' : isStoring ? 'saving' : 'stored';
  if (isSaving) return 'saving';
  const { writable, browserOnly } = unsavedPaths(session, project);
  if (writable.length + browserOnly.length === 0) return 'saved';
  if (saveError || storageError) return 'failed';
  return writable.length > 0 ? 'edited' : 'partly';
}
