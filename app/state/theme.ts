import { create } from 'zustand';
import { readStored, store } from '../ui/web-storage';

export type Theme = 'system' | 'light' | 'dark';

const STORAGE_KEY = 'sceneway.theme.v1';

/** The editor's own theme. Scenes have their appearance in the device bar. */
export const useTheme = create<{ theme: Theme }>(() => ({ theme: storedTheme() }));

export function setTheme(theme: Theme): void {
  useTheme.setState({ theme });
  store('localStorage', STORAGE_KEY, theme);
}

export function followTheme(): void {
  const apply = ({ theme }: { theme: Theme }): void => {
    document.documentElement.dataset.theme = theme;
  };
  apply(useTheme.getState());
  useTheme.subscribe(apply);
}

function storedTheme(): Theme {
  const stored = readStored('localStorage', STORAGE_KEY);
  return stored === 'light' || stored === 'dark' ? stored : 'system';
}
