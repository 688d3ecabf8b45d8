import { create } from 'zustand';

export const useIsChoosingTemplate = create<boolean>(() => false);

export function setChoosingTemplate(isChoosing: boolean): void {
  useIsChoosingTemplate.setState(isChoosing, true);
}
