import { create } from 'zustand';
import type { Comparison } from '../../../../src/compare';
import type { Storyboard } from '../../../../src/storyboard';

export interface LiveComparison extends Comparison {
  readonly after: Storyboard;
}

/** The storyboard on the canvas against the other version, for both the panel and the canvas. */
export const useComparison = create<{
  /** It lags behind edits, and there is none until the first has been worked out. */
  comparison?: LiveComparison | undefined;
  fraction?: number | undefined;
}>(() => ({}));
