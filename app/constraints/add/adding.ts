import { create } from 'zustand';

export const useAdding = create<{ isOpen: boolean }>(() => ({ isOpen: false }));

export function setAdding(isOpen: boolean): void {
  useAdding.setState({ isOpen });
}
