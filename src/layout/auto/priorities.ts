/** Priorities below any that a file can state. They decide what its constraints leave open. */
export const FALLBACK = {
  storedSize: 0.8,
  /** A stack view is no larger than its views need. */
  stackFit: 0.6,
  /** Of a stack's views that hug equally, the first stretches. */
  stackOrder: 0.5,
  position: 0.4,
  last: 0.2,
} as const;

/** UIKit's `fittingSizeLevel`, at which a self-sizing cell is pressed flat. */
export const FITTING = 50;
