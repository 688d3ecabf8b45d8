import { create } from 'zustand';
import type { Problem } from '../../src/lint/problem';

export interface Progress {
  readonly label: string;
  readonly done: number;
  readonly total: number;
}

interface Report {
  readonly problems: readonly Problem[];
  /** False until every scene of the open project has been checked once. */
  readonly isComplete: boolean;
  /** Why some checks could not run: a damaged config file, code that could not be read. */
  readonly notices: readonly string[];
}

export const NO_REPORT: Report = { problems: [], isComplete: false, notices: [] };

export const useReport = create<Report>(() => NO_REPORT);

/** How far the first check has come. It changes often, so it is kept apart from the report. */
export const useProgress = create<Progress | undefined>(() => undefined);

/** Advice is listed, but is neither counted on the tab nor marked on the canvas. */
export function needsAttention({ severity }: Problem): boolean {
  return severity !== 'info';
}
