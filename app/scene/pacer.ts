/** How long background work may hold up the page at a time. */
const SLICE_MS = 8;

/** Await the returned function between steps of a long job, and the page stays responsive. */
export function pacer(): () => Promise<void> {
  let sliceEnd = 0;
  return async () => {
    if (performance.now() < sliceEnd) return;
    await new Promise((resume) => setTimeout(resume));
    sliceEnd = performance.now() + SLICE_MS;
  };
}
