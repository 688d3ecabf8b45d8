import { create } from 'zustand';

type OpenDialog = 'map' | 'refactor' | 'rename' | undefined;

export const useFileDialog = create<{ open: OpenDialog }>(() => ({ open: undefined }));

export function showFileDialog(open: OpenDialog): void {
  useFileDialog.setState({ open });
}

export function closeFileDialog(): void {
  showFileDialog(undefined);
}
