import { structuredPatch } from 'diff';

export interface XmlLine {
  readonly text: string;
  readonly change?: 'added' | 'removed' | 'skipped' | undefined;
  /** In the file as it is now. */
  readonly number?: number | undefined;
}

const CONTEXT = 3;

/** Past this many changed lines, comparing takes long enough to be felt. */
const MOST_CHANGES = 1500;

/** The lines that differ between two texts, each run with a few around it. */
export function changedLines(before: string, after: string): XmlLine[] {
  const [old, now] = [before.split(/\r\n?|\n/), after.split(/\r\n?|\n/)];
  const shortest = Math.min(old.length, now.length);
  let head = 0;
  while (head < shortest && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < shortest - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const start = Math.max(0, head - CONTEXT);
  const middle = (lines: string[]): string[] =>
    lines.slice(start, lines.length - Math.max(0, tail - CONTEXT));

  const patch = structuredPatch(
    '',
    '',
    `${middle(old).join('\n')}\n`,
    `${middle(now).join('\n')}\n`,
    '',
    '',
    { context: CONTEXT, maxEditLength: MOST_CHANGES },
  );
  const replaced = {
    newStart: 1,
    lines: patch
      ? []
      : [...middle(old).map((line) => `-${line}`), ...middle(now).map((line) => `+${line}`)],
  };
  return (patch?.hunks ?? [replaced]).flatMap(({ newStart, lines }, index) => {
    let number = start + newStart;
    const shown = lines.map((line): XmlLine => {
      const text = line.slice(1);
      return line.startsWith('-')
        ? { text, change: 'removed' }
        : { text, number: number++, change: line.startsWith('+') ? 'added' : undefined };
    });
    return index === 0 ? shown : [{ text: '', change: 'skipped' }, ...shown];
  });
}
