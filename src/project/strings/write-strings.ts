import { escapeText } from '../../xml/escape';
import { isXmlForm, stringsEntriesOf, type StringsEntry } from './parse-strings';

// Edits the text of a `.strings` file in place, so that all else in it stays as it was.

/** Replaces the text from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
const XML_COMMENT = /<!--[^]*?-->/g;
const REST_OF_LINE =
  /[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/|<!--(?:(?!-->).)*-->)?[ \t]*(?:\r\n?|\n|$)/y;
/** Space with no empty line in it. */
const ADJOINING = /^[ \t]*(?:\r\n?|\n)?[ \t]*$/;
const EMPTY_LINE_AND_INDENT = /(?:(?<=^|\n)[ \t]*\r?\n)?[ \t]*$/;
const ESCAPES = new Map(Object.entries({ '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\' }));

/** Changes the value of a key, or adds an entry at the end. */
export function withString(text: string, key: string, value: string): string {
  const entries = stringsEntriesOf(text);
  const entry = entries.findLast((one) => one.key === key);
  if (!entry) return spliced(text, [addition(text, entries, key, value)]);
  if (entry.value === value) return text;
  const written = isXmlForm(text) ? `<string>${escapeText(value)}</string>` : quoted(value);
  return spliced(text, [{ start: entry.valueStart, end: entry.valueEnd, text: written }]);
}

/** Removes entries, each with the comment and the empty line above it. */
export function withoutStrings(text: string, goes: (key: string) => boolean): string {
  const entries = stringsEntriesOf(text);
  const comment = isXmlForm(text) ? XML_COMMENT : COMMENT;
  const removals = entries.flatMap((entry, index): Splice[] => {
    if (!goes(entry.key)) return [];
    const gapStart = index === 0 ? 0 : lineEnd(text, entries[index - 1]!);
    const gap = text.slice(gapStart, entry.start);
    const last = [...gap.matchAll(comment)].at(-1);
    const isItsComment = last && ADJOINING.test(gap.slice(last.index + last[0].length));
    const kept = gap.slice(0, isItsComment ? last.index : undefined);
    const start = gapStart + kept.search(EMPTY_LINE_AND_INDENT);
    // An entry that shares its line with an earlier one leaves that line's end.
    const startsLine = start === 0 || /[\r\n]/.test(text[start - 1]!);
    return [{ start, end: startsLine ? lineEnd(text, entry) : entry.end, text: '' }];
  });
  return spliced(text, removals);
}

/** The splices are in order, and do not overlap. */
export function spliced(text: string, splices: readonly Splice[]): string {
  const pieces = splices.map(
    ({ start, text: inserted }, index) =>
      text.slice(splices[index - 1]?.end ?? 0, start) + inserted,
  );
  return pieces.join('') + text.slice(splices.at(-1)?.end ?? 0);
}

export function lineEndingOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

function addition(
  text: string,
  entries: readonly StringsEntry[],
  key: string,
  value: string,
): Splice {
  const newline = lineEndingOf(text);
  const last = entries.at(-1);
  const indent = last && /(?:^|[\r\n])([ \t]*)$/.exec(text.slice(0, last.start))?.[1];
  const isXml = isXmlForm(text);
  const lines = isXml
    ? [`<key>${escapeText(key)}</key>`, `<string>${escapeText(value)}</string>`]
    : [`${quoted(key)} = ${quoted(value)};`];
  const entry = lines.map((line) => (indent ?? (isXml ? '\t' : '')) + line + newline).join('');
  const at = (offset: number): Splice => {
    const isLineStart = offset === 0 || /[\r\n]/.test(text[offset - 1]!);
    return { start: offset, end: offset, text: isLineStart ? entry : newline + entry };
  };
  if (last) return at(lineEnd(text, last));

  const bare = text.replace(isXml ? XML_COMMENT : COMMENT, (found) => ' '.repeat(found.length));
  const closing = bare.search(isXml ? /<\/dict\s*>/ : /\}\s*$/);
  if (closing >= 0 || !isXml) return at(closing >= 0 ? closing : text.length);
  const empty = /<dict\s*\/>|(?=<\/plist)|<plist[^>]*\/>/.exec(bare)!;
  const dictionary = `<dict>${newline}${entry}</dict>`;
  const replacement = empty[0].startsWith('<plist')
    ? `${empty[0].slice(0, -2)}>${dictionary}</plist>`
    : dictionary;
  return { start: empty.index, end: empty.index + empty[0].length, text: replacement };
}

/** Past the rest of an entry's line, if that holds no more than a comment. */
function lineEnd(text: string, { end }: StringsEntry): number {
  REST_OF_LINE.lastIndex = end;
  return end + (REST_OF_LINE.exec(text)?.[0].length ?? 0);
}

function quoted(text: string): string {
  return `"${text.replace(/[\n\r\t"\\]/g, (character) => `\\${ESCAPES.get(character)}`)}"`;
}
