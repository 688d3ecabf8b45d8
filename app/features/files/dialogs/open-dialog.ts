import { createPerDocument } from '../../../state/document';

type OpenDialog = 'map' | 'refactor' | 'rename' | undefined;

export const useFileDialog = createPerDocument<{ open: OpenDialog }>({ open: undefined });

export function showFileDialog(open: OpenDialog): void {
  useFileDialog.setState({ open });
}

export function closeFileDialog(): void {
  showFileDialog(undefined);
}
