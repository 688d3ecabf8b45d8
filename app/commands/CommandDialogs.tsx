import { lazy } from 'react';
import type { ReactNode } from 'react';
import { showCommandDialog, useCommandDialog } from './dialogs';

const Palette = lazy(() => import('./Palette'));
const ShortcutSheet = lazy(() => import('./ShortcutSheet'));

export function CommandDialogs(): ReactNode {
  const open = useCommandDialog((state) => state.open);
  const Shown = open === 'palette' ? Palette : ShortcutSheet;
  return open && <Shown onClose={() => showCommandDialog(undefined)} />;
}
