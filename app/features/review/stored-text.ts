import { create } from 'zustand';

/** A text that the browser keeps, and that every tab sees. */
export interface StoredText {
  get(): string;
  use(): string;
  /** False when storage is blocked or full. The text then lasts for this visit. */
  set(text: string): boolean;
}

export function storedText(key: string): StoredText {
  const useText = create<string>(() => read(key));
  addEventListener(
    'storage',
    (event) => event.key === key && useText.setState(event.newValue ?? ''),
  );
  return {
    get: useText.getState,
    use: useText,
    set(text) {
      useText.setState(text);
      try {
        if (text === '') localStorage.removeItem(key);
        else localStorage.setItem(key, text);
        return true;
      } catch {
        return false;
      }
    },
  };
}

function read(key: string): string {
  try {
    return localStorage.getItem(key) ?? '';
  } catch {
    return '';
  }
}
