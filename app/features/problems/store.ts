import { create } from 'zustand';
import type { Problem } from '../../../src/lint';

interface Report {
  readonly problems: readonly Problem[];
  /** False until every scene of the open project has been checked once. */
  readonly isComplete: boolean;
  /** Why some checks could not run: a damaged config file, code that could not be read. */
  readonly notices: readonly string[];
}

export const NO_REPORT: Report = { problems: [], isComplete: false, notices: [] };

export const useReport = create<Report>(() => NO_REPORT);

/** Advice is listed, but is neither counted on the tab nor marked on the canvas. */
export function needsAttention({ severity }: Problem): boolean {
  return severity !== 'info';
}
