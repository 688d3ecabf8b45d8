import { lazy, useEffect } from 'react';
import type { ReactElement } from 'react';
import { createPerDocument } from '../../../state/document';

const ProjectMapDialog = lazy(() => import('./ProjectMapDialog'));
const RefactorDialog = lazy(() => import('./RefactorDialog'));
const RenameDialog = lazy(() => import('./RenameDialog'));

export function FileDialogs(): ReactElement {
  const open = useFileDialog((state) => state.open);
  useEffect(() => closeFileDialog, []);
  return (
    <>
      {open === 'map' && <ProjectMapDialog />}
      {open === 'refactor' && <RefactorDialog />}
      {open === 'rename' && <RenameDialog />}
    </>
  );
}

type OpenDialog = 'map' | 'refactor' | 'rename' | undefined;

const useFileDialog = createPerDocument<{ open: OpenDialog }>({ open: undefined });

export function showFileDialog(open: OpenDialog): void {
  useFileDialog.setState({ open });
}

export function closeFileDialog(): void {
  showFileDialog(undefined);
}
