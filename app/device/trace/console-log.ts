import { create } from 'zustand';

export interface ConsoleEntry {
  readonly line: string;
  readonly answer: string;
  readonly isError: boolean;
}

/** The log is kept outside the console's panel, so that it survives a visit to another tab. */
export const useConsoleLog = create<{ entries: readonly ConsoleEntry[] }>(() => ({ entries: [] }));
