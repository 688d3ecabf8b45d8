import { lazy, useEffect, type ReactElement } from 'react';
import { closeFileDialog, useFileDialog } from './open-dialog';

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
