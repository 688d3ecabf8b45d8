import type { SourceText, XmlElement } from './tree';

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function positionAt(text: string, offset: number): Position {
  return positionIn(findLineStarts(text.slice(0, offset)), offset);
}

const lineStartsByFile = new WeakMap<SourceText, number[]>();

/** Where an element stood in the file that it was read from. A new element has no position. */
export function sourcePosition(element: XmlElement): Position | undefined {
  if (!element.source) return undefined;
  const { file, start } = element.source;
  if (!lineStartsByFile.has(file)) lineStartsByFile.set(file, findLineStarts(file.text));
  return positionIn(lineStartsByFile.get(file)!, start);
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  return starts;
}

function positionIn(lineStarts: readonly number[], offset: number): Position {
  let low = 0;
  let high = lineStarts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (lineStarts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - lineStarts[low]! + 1 };
}
