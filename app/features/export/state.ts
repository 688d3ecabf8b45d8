import { createPerDocument } from '../../state/document';

export const useExportDialog = createPerDocument({ isOpen: false });
