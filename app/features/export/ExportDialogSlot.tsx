import { lazy, Suspense, type ReactNode } from 'react';
import { createPerDocument } from '../../state/document';
import { Dialog } from '../../ui/notices/Dialog';

const ExportSection = lazy(() => import('./ExportSection'));

export const useExportDialog = createPerDocument({ isOpen: false });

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
