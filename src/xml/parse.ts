import { XMLParser } from 'fast-xml-parser';
import { unescapeAttribute, unescapeText } from './escape';
import { readName, scanAttributes } from './start-tag';
import { emptyAttributes } from './tree';
import type { SourceText, XmlDocument, XmlElement, XmlStyle } from './tree';
import { checkWellFormed, MAX_DEPTH } from './well-formed';

type ParsedNode = Record<string | symbol, unknown>;
type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

const OFFSETS = XMLParser.getMetaDataSymbol() as unknown as symbol;
const NO_CHILDREN: readonly XmlElement[] = Object.freeze([]);
const COMMENT_CDATA_OR_INSTRUCTION = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>/gs;

export const XCODE_STYLE: XmlStyle = { lineEnding: '\n', indent: '    ' };

// fast-xml-parser gives the nesting and the offsets. Names and values are read from the text at
// those offsets, by the same scanner with which the printer changes a tag in place.
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: true,
  parseTagValue: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: MAX_DEPTH,
  // It refuses tags named like `constructor`, which are ordinary names to XML.
  transformTagName: (name) => `_${name}`,
});

export function parseXml(text: string): XmlDocument {
  checkWellFormed(text);
  const markup = text.replace(COMMENT_CDATA_OR_INSTRUCTION, (part) => ' '.repeat(part.length));
  const rootNode = (parser.parse(markup) as ParsedNode[]).find(isElementNode)!;
  const { startIndex, endIndex } = offsetsOf(rootNode);
  const file = { text, style: detectStyle(text, rootNode) };
  return {
    root: buildElement(rootNode, file, 0, startIndex),
    style: file.style,
    prolog: text.slice(0, startIndex),
    epilog: text.slice(endIndex),
  };
}

function buildElement(
  node: ParsedNode,
  file: SourceText,
  depth: number,
  leadStart: number,
): XmlElement {
  const { text } = file;
  const { startIndex: start, endIndex: end } = offsetsOf(node);
  const tag = readName(text, start + 1);
  const attributes = emptyAttributes();
  const attributesEnd = scanAttributes(text, start + 1 + tag.length, (name, raw) => {
    attributes[name] = unescapeAttribute(raw);
  });
  const contentStart = text.indexOf('>', attributesEnd) + 1;

  let nextLead = contentStart;
  const children = childNodes(node).map((childNode) => {
    const child = buildElement(childNode, file, depth + 1, nextLead);
    nextLead = child.source!.end;
    return child;
  });

  const isLeafWithContent = children.length === 0 && contentStart < end;
  const content = isLeafWithContent ? text.slice(contentStart, text.lastIndexOf('<', end - 1)) : '';
  const element: Writable<XmlElement> = {
    tag,
    attributes,
    children: children.length > 0 ? children : NO_CHILDREN,
    text: content ? readText(tag, content) : undefined,
    innerComment: lastComment(content),
    comment: lastComment(text.slice(leadStart, start)),
    source: undefined,
  };
  element.source = { file, original: element, depth, leadStart, start, end };
  return element;
}

/** White space alone is the indentation of an empty list, except where text is the point. */
function readText(tag: string, raw: string): string | undefined {
  const text = unescapeText(raw);
  return /\S/.test(text) || (text !== '' && /string$/i.test(tag)) ? text : undefined;
}

function lastComment(lead: string): string | undefined {
  if (!lead.includes('<!--')) return undefined;
  const parts = lead.match(COMMENT_CDATA_OR_INSTRUCTION);
  return parts?.findLast((part) => part.startsWith('<!--'))?.slice('<!--'.length, -'-->'.length);
}

function detectStyle(text: string, root: ParsedNode): XmlStyle {
  const firstChild = childNodes(root)[0];
  if (!firstChild) return XCODE_STYLE;
  const beforeChild = text.slice(offsetsOf(root).startIndex, offsetsOf(firstChild).startIndex);
  const lastBreak = /(\r\n?|\n)([ \t]*)$/.exec(beforeChild.slice(-256));
  return { lineEnding: lastBreak?.[1] ?? '', indent: lastBreak?.[2] ?? '' };
}

function childNodes(node: ParsedNode): ParsedNode[] {
  return (Object.values(node)[0] as ParsedNode[]).filter(isElementNode);
}

function isElementNode(node: ParsedNode): boolean {
  return OFFSETS in node;
}

function offsetsOf(node: ParsedNode): { startIndex: number; endIndex: number } {
  return node[OFFSETS] as { startIndex: number; endIndex: number };
}
