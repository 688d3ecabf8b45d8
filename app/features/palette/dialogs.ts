import { create } from 'zustand';

type OpenDialog = 'palette' | 'shortcuts' | undefined;

export const useCommandDialog = create<{ open: OpenDialog }>(() => ({ open: undefined }));

export function showCommandDialog(open: OpenDialog): void {
  useCommandDialog.setState({ open });
}
