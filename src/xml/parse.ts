import { XMLParser } from 'fast-xml-parser';
import type { Steps } from '../base/steps';
import { unescapeAttribute, unescapeText } from './escape';
import {
  emptyAttributes,
  type SourceText,
  type XmlDocument,
  type XmlElement,
  type XmlStyle,
} from './tree';
import {
  checkCharacters,
  checkEndTag,
  checkEpilog,
  checkReferences,
  checkStartTag,
  COMMENT_CDATA_OR_INSTRUCTION,
  findPieceEnd,
  findRootStart,
  type OpenTag,
} from './well-formed';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** What fast-xml-parser makes of an element: its children under its name, and two more keys. */
type ParsedNode = Record<string | symbol, unknown>;

/** An element whose end tag has not been read yet. */
interface OpenElement extends OpenTag, Pick<XmlElement, 'attributes'> {
  readonly contentStart: number;
  readonly children: XmlElement[];
}

interface Reading {
  readonly file: Writable<SourceText>;
  readonly open: OpenElement[];
  root?: XmlElement;
}

export const XCODE_STYLE: XmlStyle = { lineEnding: '\n', indent: '    ' };

const NO_CHILDREN: readonly XmlElement[] = Object.freeze([]);
const OFFSETS = XMLParser.getMetaDataSymbol() as unknown as symbol;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  trimValues: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: Infinity,
  // Text is read at the offsets, since the parser's own copy lacks comments.
  tagValueProcessor: () => '',
  transformTagName: escapeName,
  transformAttributeName: escapeName,
  onDangerousProperty: (name) => name,
});

/** The parser cannot pause, so it is given the text piece by piece. */
export function* parseXmlInSteps(text: string): Steps<XmlDocument> {
  checkCharacters(text);
  const reading: Reading = { file: { text, style: XCODE_STYLE }, open: [] };
  const rootStart = findRootStart(text);
  for (let start = rootStart; !reading.root;) {
    yield start / text.length;
    const end = findPieceEnd(text, start, reading.open);
    readPiece(reading, start, end);
    start = end;
  }
  const { root, file } = reading;
  file.style = detectStyle(text, root);
  const epilog = text.slice(root.source!.end);
  return { root, style: file.style, prolog: text.slice(0, rootStart), epilog };
}

function readPiece(reading: Reading, start: number, end: number): void {
  const { text } = reading.file;
  // The parser would take a quote in a processing instruction for the start of a value.
  const piece = text
    .slice(start, end)
    .replace(COMMENT_CDATA_OR_INSTRUCTION, (part) => ' '.repeat(part.length));
  checkReferences(text, piece, start);
  // The elements that earlier pieces left open are opened again, so that their ends are found.
  const reopened = '<_>'.repeat(reading.open.length);
  readNodes(reading, parser.parse(reopened + piece) as ParsedNode[], 0, start - reopened.length);
}

/** `shift` turns the parser's offsets into those of the file. */
function readNodes(reading: Reading, nodes: ParsedNode[], depth: number, shift: number): void {
  const { open } = reading;
  for (const node of nodes) {
    const { startIndex, endIndex } = node[OFFSETS] as { startIndex: number; endIndex?: number };
    const name = Object.keys(node)[0]!;
    if (depth === open.length) open.push(openElement(reading, name, node, startIndex + shift));
    readNodes(reading, node[name] as ParsedNode[], depth + 1, shift);
    if (endIndex !== undefined) closeElement(reading, endIndex + shift);
  }
}

function openElement(
  { file, open }: Reading,
  name: string,
  node: ParsedNode,
  start: number,
): OpenElement {
  const tag = unescapeName(name);
  const parsed = node[':@'] as Record<string, string> | undefined;
  const attributes = emptyAttributes();
  let lengthRead = `<${tag}>`.length;
  for (const key in parsed) {
    const attribute = unescapeName(key);
    const raw = parsed[key]!;
    attributes[attribute] = unescapeAttribute(raw);
    lengthRead += attribute.length + raw.length + ' =""'.length;
  }
  const contentStart = checkStartTag(file.text, { tag, start }, lengthRead, open.length);
  return { tag, attributes, start, contentStart, children: [] };
}

function closeElement(reading: Reading, end: number): void {
  const { file, open } = reading;
  const { text } = file;
  const opened = open.pop()!;
  const { tag, attributes, start, contentStart, children } = opened;
  const contentEnd = contentStart < end ? checkEndTag(text, opened, end) : end;
  const content = children.length === 0 ? text.slice(contentStart, contentEnd) : '';
  const parent = open.at(-1);
  const leadStart = parent ? (parent.children.at(-1)?.source!.end ?? parent.contentStart) : start;
  const element: Writable<XmlElement> = {
    tag,
    attributes,
    // A copy has none of the spare room that a growing array keeps.
    children: children.length > 0 ? children.slice() : NO_CHILDREN,
    text: content ? readText(tag, content) : undefined,
    innerComment: lastComment(content),
    comment: lastComment(text.slice(leadStart, start)),
    source: undefined,
  };
  element.source = { file, original: element, depth: open.length, leadStart, start, end };
  if (parent) return void parent.children.push(element);
  checkEpilog(text, end);
  reading.root = element;
}

/** The parser refuses three names that are special to JavaScript, but ordinary to XML. */
function escapeName(name: string): string {
  return name === '__proto__' || name === 'constructor' || name === 'prototype' ? `@${name}` : name;
}

function unescapeName(name: string): string {
  return name[0] === '@' ? name.slice(1) : name;
}

/** White space alone is only indentation, except in a string element. */
function readText(tag: string, raw: string): string | undefined {
  const text = unescapeText(raw);
  return /\S/.test(text) || (text !== '' && /string$/i.test(tag)) ? text : undefined;
}

function lastComment(lead: string): string | undefined {
  if (!lead.includes('<!--')) return undefined;
  const parts = lead.match(COMMENT_CDATA_OR_INSTRUCTION);
  return parts?.findLast((part) => part.startsWith('<!--'))?.slice('<!--'.length, -'-->'.length);
}

function detectStyle(text: string, { source, children: [firstChild] }: XmlElement): XmlStyle {
  if (!firstChild) return XCODE_STYLE;
  const beforeChild = text.slice(source!.start, firstChild.source!.start);
  const lastBreak = /(\r\n?|\n)([ \t]*)$/.exec(beforeChild.slice(-256));
  return { lineEnding: lastBreak?.[1] ?? '', indent: lastBreak?.[2] ?? '' };
}
