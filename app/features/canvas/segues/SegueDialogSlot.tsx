import { lazy, type ReactNode } from 'react';
import { useSegueDialog } from './segue-dialog';

const SegueDialogs = lazy(() => import('./SegueDialogs'));

export function SegueDialogSlot(): ReactNode {
  return useSegueDialog((state) => state.open) && <SegueDialogs />;
}
