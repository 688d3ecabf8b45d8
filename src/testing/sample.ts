import { readFileSync } from 'node:fs';

export const SAMPLE_PATH = 'public/samples/trails/Main.storyboard';

export function sampleBytes(): Buffer {
  return readFileSync(SAMPLE_PATH);
}

/** The lines of `after` that differ from `before`. Fails if the number of lines changed. */
export function changedLines(before: Uint8Array, after: Uint8Array): string[] {
  const [old, now] = [before, after].map((bytes) => Buffer.from(bytes).toString().split('\n'));
  if (old!.length !== now!.length) throw new Error(`${old!.length} lines became ${now!.length}.`);
  return now!.filter((line, index) => line !== old![index]).map((line) => line.trim());
}
