import { lazy, Suspense } from 'react';
import type { ReactNode } from 'react';
import { Dialog } from '../../ui/Dialog';
import { useExportDialog } from './state';

const ExportSection = lazy(() => import('./ExportSection'));

export function ExportDialogSlot(): ReactNode {
  const isOpen = useExportDialog((dialog) => dialog.isOpen);
  if (!isOpen) return null;
  return (
    <Suspense>
      <Dialog
        title="Export"
        size="medium"
        onClose={() => useExportDialog.setState({ isOpen: false })}
      >
        <ExportSection />
      </Dialog>
    </Suspense>
  );
}
