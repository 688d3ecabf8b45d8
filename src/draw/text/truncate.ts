import { measureText } from '../../layout/text/measure';
import { sliceSpans, widthOf } from './lines';
import type { Span } from './lines';

/** Cuts a line down to a width, as a `lineBreakMode` asks. Modes that clip show no ellipsis. */
export function truncate(spans: readonly Span[], width: number, mode: string): Span[] {
  const last = spans.at(-1);
  if (!last) return [];
  const ellipsis = /truncat/i.test(mode) ? [{ ...last, text: '…' }] : [];
  const room = width - widthOf(ellipsis);
  const headShare = /head/i.test(mode) ? 0 : /middle/i.test(mode) ? 0.5 : 1;
  const characters = spans.flatMap(({ text, font }) =>
    Array.from(text, (character) => ({
      length: character.length,
      width: measureText(character, font),
    })),
  );
  const length = spans.reduce((sum, { text }) => sum + text.length, 0);
  const headEnd = lengthWithin(characters, room * headShare);
  const head = sliceSpans(spans, 0, headEnd);
  const tailLength =
    headShare < 1 ? lengthWithin(characters.toReversed(), room - widthOf(head)) : 0;
  const tail = sliceSpans(spans, Math.max(headEnd, length - tailLength), length);
  return joinAlike([...head, ...ellipsis, ...tail]);
}

function lengthWithin(
  characters: readonly { length: number; width: number }[],
  room: number,
): number {
  let [length, used] = [0, 0];
  for (const character of characters) {
    used += character.width;
    if (used > room) break;
    length += character.length;
  }
  return length;
}

function joinAlike(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    const previous = joined.at(-1);
    if (previous?.font !== span.font || previous.color !== span.color) joined.push(span);
    else joined[joined.length - 1] = { ...previous, text: previous.text + span.text };
  }
  return joined;
}
