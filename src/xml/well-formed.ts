import { InputError } from '../base/input-error';
import { positionAt } from '../base/position';
import { CHARACTERS_PER_STEP } from '../base/steps';
import type { Steps } from '../base/steps';
import { FORBIDDEN_CHARACTER, resolveReference } from './escape';
import { MAX_DEPTH } from './spans';
import type { Span } from './spans';
import { readName, scanAttributes, SPACE } from './start-tag';

const START_TAG_END = new RegExp(`${SPACE}*(/?)>`, 'y');
const END_TAG_END = new RegExp(`${SPACE}*>`, 'y');

/** The outline goes down to the scenes: document, scenes, scene. */
const OUTLINE_LEVELS = 3;

interface Scan {
  readonly text: string;
  readonly open: { readonly tag: string; readonly span: Span }[];
  root?: Span;
}

/**
 * Throws at the first place where the text is not XML. fast-xml-parser accepts almost anything,
 * and its validator misses a bare `&` and puts a cut-off file at line 1.
 * Returns the outline of the outer elements, by which a large file is then read piece by piece.
 */
export function* checkWellFormed(text: string): Steps<Span> {
  const scan: Scan = { text, open: [] };
  const forbidden = text.search(FORBIDDEN_CHARACTER);
  if (forbidden >= 0) {
    const code = text.charCodeAt(forbidden).toString(16).toUpperCase().padStart(4, '0');
    fail(scan, forbidden, `the control character U+${code} is not allowed in XML.`);
  }
  for (let offset = 0; offset < text.length; offset = checkStretch(scan, offset)) {
    yield offset / text.length;
  }
  if (scan.open.length > 0) failCutOff(scan);
  return scan.root ?? fail(scan, text.length, 'the file holds no XML element.');
}

function checkStretch(scan: Scan, start: number): number {
  const { text } = scan;
  const limit = Math.min(text.length, start + CHARACTERS_PER_STEP);
  let offset = start;
  while (offset < limit) {
    const markup = text.indexOf('<', offset);
    checkText(scan, offset, markup < 0 ? text.length : markup);
    offset = markup < 0 ? text.length : checkMarkup(scan, markup);
  }
  return offset;
}

function checkText(scan: Scan, start: number, end: number): void {
  const raw = scan.text.slice(start, end);
  if (scan.open.length > 0) return checkReferences(scan, raw, start);
  const stray = raw.search(/[^ \t\r\n]/);
  if (stray < 0) return;
  const cause = scan.root
    ? 'there is text after the root element. Remove it.'
    : 'this is not XML, so it is not a storyboard: there is text before the first tag.';
  fail(scan, start + stray, cause);
}

function checkMarkup(scan: Scan, start: number): number {
  const { text } = scan;
  if (text[start + 1] === '/') return checkEndTag(scan, start);
  if (text[start + 1] === '?') return skipPast(scan, start, '<?', '?>');
  if (text[start + 1] !== '!') return checkStartTag(scan, start);
  if (text.startsWith('<!--', start)) return skipPast(scan, start, '<!--', '-->');
  if (text.startsWith('<![CDATA[', start) && scan.open.length > 0) {
    return skipPast(scan, start, '<![CDATA[', ']]>');
  }
  if (text.startsWith('<!DOCTYPE', start)) {
    fail(scan, start, 'a DOCTYPE is not allowed. Remove it, unless this XML is not a storyboard.');
  }
  return failInTag(scan, start, '"<!" must start a comment or a CDATA section.');
}

function checkStartTag(scan: Scan, start: number): number {
  const { text, open } = scan;
  const tag = readName(text, start + 1);
  if (!tag) failInTag(scan, start, 'a "<" that starts no tag must be written as &lt;.');
  if (open.length === 0 && scan.root) fail(scan, start, `<${tag}> is a second root element.`);
  if (open.length >= MAX_DEPTH) {
    fail(scan, start, `elements are nested deeper than the limit of ${MAX_DEPTH}.`);
  }

  const names = new Set<string>();
  const end = scanAttributes(text, start + 1 + tag.length, (name, raw, spelling, offset) => {
    if (names.has(name)) fail(scan, offset + 1, `<${tag}> has the attribute "${name}" twice.`);
    names.add(name);
    checkReferences(scan, raw, offset + spelling.length - 1 - raw.length);
  });
  START_TAG_END.lastIndex = end;
  const ending = START_TAG_END.exec(text);
  if (!ending) {
    const cause = `<${tag}> is malformed. An attribute reads name="value", with no "<" in it, and the tag ends in ">" or "/>".`;
    return failInTag(scan, end + Math.max(0, text.slice(end).search(/\S/)), cause);
  }
  const children = open.length < OUTLINE_LEVELS - 1 || ending[1] ? [] : undefined;
  const span: Span = { start, end: end + ending[0].length, children };
  scan.root ??= span;
  open.at(-1)?.span.children?.push(span);
  if (!ending[1]) open.push({ tag, span });
  return span.end;
}

function checkEndTag(scan: Scan, start: number): number {
  const tag = readName(scan.text, start + 2);
  END_TAG_END.lastIndex = start + 2 + tag.length;
  if (!END_TAG_END.test(scan.text)) failInTag(scan, start, `</${tag} must end in ">".`);
  const opened = scan.open.pop();
  if (!opened) fail(scan, start, `</${tag}> closes a tag that was never opened.`);
  if (opened.tag !== tag) {
    const { line } = positionAt(scan.text, opened.span.start);
    const cause = `mismatched tag: </${tag}> does not close <${opened.tag}> of line ${line}.`;
    fail(scan, start, `${cause} Repair it in a text editor, or restore the file from git.`);
  }
  opened.span.end = END_TAG_END.lastIndex;
  return opened.span.end;
}

function checkReferences(scan: Scan, raw: string, offset: number): void {
  if (!raw.includes('&')) return;
  for (const { 0: whole, 1: name, index } of raw.matchAll(/&(?:([#\w]+);)?/g)) {
    if (!name) fail(scan, offset + index, 'a bare "&" must be written as &amp;.');
    if (!resolveReference(name)) fail(scan, offset + index, `${whole} is no valid XML reference.`);
  }
}

function skipPast(scan: Scan, start: number, opener: string, closer: string): number {
  const end = scan.text.indexOf(closer, start + opener.length);
  if (end < 0) fail(scan, start, `the file is cut off: "${opener}" has no "${closer}".`);
  return end + closer.length;
}

/** A broken tag with no ">" anywhere after it means that the file was cut off. */
function failInTag(scan: Scan, offset: number, cause: string): never {
  return scan.text.includes('>', offset) ? fail(scan, offset, cause) : failCutOff(scan);
}

function failCutOff(scan: Scan): never {
  const opened = scan.open.at(-1);
  const place = opened
    ? `<${opened.tag}> of line ${positionAt(scan.text, opened.span.start).line}`
    : 'a tag';
  const cause = `the file is cut off: it ends inside ${place}. Restore it from git or a backup.`;
  return fail(scan, scan.text.trimEnd().length, cause);
}

function fail(scan: Scan, offset: number, cause: string): never {
  throw new InputError(cause, positionAt(scan.text, offset));
}
