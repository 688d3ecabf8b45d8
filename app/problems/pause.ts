const SLICE_MS = 8;
/** A page that is never idle, as during a long drag, still gets its turn after this long. */
const PATIENCE_MS = 100;

let sliceEnd = 0;

export function isPauseDue(): boolean {
  return performance.now() > sliceEnd;
}

/** Lets the page paint and take input, once background work has used up its slice of time. */
export async function pauseIfDue(): Promise<void> {
  if (!isPauseDue()) return;
  await new Promise((resolve) =>
    'requestIdleCallback' in globalThis
      ? requestIdleCallback(resolve, { timeout: PATIENCE_MS })
      : setTimeout(resolve),
  );
  sliceEnd = performance.now() + SLICE_MS;
}
