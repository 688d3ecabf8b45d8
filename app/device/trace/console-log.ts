import { create } from 'zustand';

export interface Exchange {
  readonly line: string;
  readonly answer: string;
  readonly isError: boolean;
}

/** It outlives the console's tab, so that a look at the trace does not lose it. */
export const useConsoleLog = create<{ exchanges: readonly Exchange[] }>(() => ({ exchanges: [] }));
