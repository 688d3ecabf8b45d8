import { useProgress } from './store';
import type { Progress } from './store';

const SLICE_MS = 8;
/** A page that is never idle, as during a long drag, still gets its turn after this long. */
const PATIENCE_MS = 100;

/** Progress is drawn this often at most, so that drawing it does not slow the work. */
const PROGRESS_MS = 200;

let sliceEnd = 0;
let progressDue = 0;

export function isPauseDue(): boolean {
  return performance.now() > sliceEnd;
}

/** Lets the page paint and take input, once background work has used up its slice of time. */
export async function pauseIfDue(progress?: Progress): Promise<void> {
  if (!isPauseDue()) return;
  if (progress && performance.now() > progressDue) {
    useProgress.setState(progress, true);
    progressDue = performance.now() + PROGRESS_MS;
  }
  await new Promise((resolve) =>
    'requestIdleCallback' in globalThis
      ? requestIdleCallback(resolve, { timeout: PATIENCE_MS })
      : setTimeout(resolve),
  );
  sliceEnd = performance.now() + SLICE_MS;
}
