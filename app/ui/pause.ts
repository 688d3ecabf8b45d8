/** How long background work may hold up the page at a time. */
const SLICE_MS = 10;

let sliceEnd = 0;

export function isPauseDue(): boolean {
  return performance.now() > sliceEnd;
}

/** Await this between the steps of a long job, and the page goes on painting and taking input. */
export async function pauseIfDue(): Promise<void> {
  // A hidden page has nothing to paint, and its timers fire only once a second.
  if (!isPauseDue() || document.hidden) return;
  await new Promise((resume) => setTimeout(resume));
  sliceEnd = performance.now() + SLICE_MS;
}
