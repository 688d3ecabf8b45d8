import { lazy, Suspense, type ReactElement } from 'react';
import { create } from 'zustand';
import { closePointerMenu, usePointerMenu } from '../../host/commands/pointer-menu';
import { MenuAt } from '../../ui/controls/Menu';

const Palette = lazy(() => import('./Palette'));
const ShortcutSheet = lazy(() => import('./ShortcutSheet'));

type OpenDialog = 'palette' | 'shortcuts' | undefined;

const useCommandDialog = create<{ open: OpenDialog }>(() => ({ open: undefined }));

export function CommandDialogs(): ReactElement {
  const open = useCommandDialog((state) => state.open);
  const menu = usePointerMenu((state) => state.menu);
  const Shown = open === 'palette' ? Palette : ShortcutSheet;
  return (
    <>
      <Suspense>{open && <Shown onClose={() => showCommandDialog(undefined)} />}</Suspense>
      {menu && (
        <MenuAt
          key={`${menu.label} ${menu.at.x} ${menu.at.y}`}
          {...menu}
          onClose={() => closePointerMenu(menu)}
        />
      )}
    </>
  );
}

export function showCommandDialog(open: OpenDialog): void {
  useCommandDialog.setState({ open });
}
