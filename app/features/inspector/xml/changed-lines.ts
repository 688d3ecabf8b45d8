import { structuredPatch } from 'diff';

export interface XmlLine {
  readonly text: string;
  readonly change?: 'added' | 'removed' | 'skipped' | undefined;
  /** The line's number in the current text. */
  readonly number?: number | undefined;
  /** For a line of a removed and added pair, the attributes that the other line lacks. */
  readonly changedWords?: ReadonlySet<string>;
}

const CONTEXT = 3;
const SKIPPED: XmlLine = { text: '', change: 'skipped' };

/** Past this many changed lines, comparing takes long enough to be felt. */
const MAX_CHANGES = 1500;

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
    { context: CONTEXT, maxEditLength: MAX_CHANGES },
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
    return [...(index === 0 ? [] : [SKIPPED]), ...withChangedWords(shown)];
  });
}

/** A line as its attributes and what lies between them. */
export function wordsOf(text: string): string[] {
  return text.split(/([\w-]+="[^"]*")/);
}

/** Pairs each removed line with an added line of the same tag, to highlight what changed. */
function withChangedWords(lines: readonly XmlLine[]): XmlLine[] {
  const marked = [...lines];
  const tagOf = ({ text }: XmlLine): string | undefined => /<\w+/.exec(text)?.[0];
  let removed: number[] = [];
  lines.forEach((line, at) => {
    if (line.change === 'removed') removed.push(at);
    else if (!line.change) removed = [];
    const old =
      line.change === 'added'
        ? removed.find((one) => tagOf(lines[one]!) === tagOf(line))
        : undefined;
    if (old === undefined) return;
    removed = removed.filter((one) => one > old);
    marked[old] = against(lines[old]!, line);
    marked[at] = against(line, lines[old]!);
  });
  return marked;
}

function against(line: XmlLine, other: XmlLine): XmlLine {
  const theirs = new Set(wordsOf(other.text));
  return {
    ...line,
    changedWords: new Set(
      wordsOf(line.text).filter((word) => word.includes('="') && !theirs.has(word)),
    ),
  };
}
