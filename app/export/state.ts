import { create } from 'zustand';

export const useExportDialog = create(() => ({ isOpen: false }));
