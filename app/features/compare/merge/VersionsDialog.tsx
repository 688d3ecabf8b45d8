import { useState, type ReactElement } from 'react';
import { messageOf } from '../../../../src/base';
import { Button } from '../../../ui/controls/Button';
import { askForFiles } from '../../../ui/files';
import { Dialog } from '../../../ui/notices/Dialog';
import { setChoosingVersions } from '../state';
import { byRole, ROLES, type Role, type VersionFiles } from './roles';
import { mergeVersions } from './start';
import './VersionsDialog.css';

const WORDING: Readonly<Record<Role, { label: string; hint: string }>> = {
  base: { label: 'Base', hint: 'The version that both sides started from' },
  ours: { label: 'Ours', hint: 'Your version' },
  theirs: { label: 'Theirs', hint: 'The version to merge in' },
};

export default function VersionsDialog(): ReactElement {
  const [files, setFiles] = useState<Partial<VersionFiles>>({});
  const [failure, setFailure] = useState<string>();
  const { base, ours, theirs } = files;
  const all = base && ours && theirs && { base, ours, theirs };
  const close = (): void => setChoosingVersions(false);

  const choose = async (role: Role): Promise<void> => {
    const chosen = await askForFiles({ multiple: true });
    setFailure(undefined);
    if (chosen[0]) setFiles((current) => byRole(chosen) ?? { ...current, [role]: chosen[0] });
  };
  const merge = (): void =>
    void mergeVersions(all!).catch((error: unknown) => setFailure(messageOf(error)));

  return (
    <Dialog
      title="Merge three versions"
      onClose={close}
      footer={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button variant="primary" disabled={!all} onClick={merge}>
            Merge
          </Button>
        </>
      }
    >
      {ROLES.map((role) => (
        <div key={role} className="row">
          <div className="grow">
            <h3>{WORDING[role].label}</h3>
            <p className={`truncate ${files[role] ? '' : 'muted'}`}>
              {files[role]?.name ?? WORDING[role].hint}
            </p>
          </div>
          <Button aria-label={`Choose ${WORDING[role].label}`} onClick={() => void choose(role)}>
            Choose…
          </Button>
        </div>
      ))}
      <p className="muted">A file with git’s conflict markers needs none of this: just open it.</p>
      {failure && (
        <p className="versions-failure" role="alert">
          {failure}
        </p>
      )}
    </Dialog>
  );
}
