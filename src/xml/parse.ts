import { stretch } from '../base/steps';
import type { Steps } from '../base/steps';
import { unescapeAttribute, unescapeText } from './escape';
import { COMMENT_CDATA_OR_INSTRUCTION, spanWithin } from './spans';
import type { Span } from './spans';
import { readName, scanAttributes } from './start-tag';
import { emptyAttributes } from './tree';
import type { SourceText, XmlDocument, XmlElement, XmlStyle } from './tree';
import { checkWellFormed } from './well-formed';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

interface StartTag extends Pick<XmlElement, 'tag' | 'attributes'> {
  readonly contentStart: number;
}

/** Roughly the part of the time that checking takes. */
const CHECK_SHARE = 0.2;
const NO_CHILDREN: readonly XmlElement[] = Object.freeze([]);

export const XCODE_STYLE: XmlStyle = { lineEnding: '\n', indent: '    ' };

export function* parseXmlInSteps(text: string): Steps<XmlDocument> {
  const root = yield* stretch(0, CHECK_SHARE, checkWellFormed(text));
  const file = { text, style: detectStyle(text, root) };
  return {
    root: yield* stretch(CHECK_SHARE, 1, readOutlined(root, file, 0, root.start)),
    style: file.style,
    prolog: text.slice(0, root.start),
    epilog: text.slice(root.end),
  };
}

function* readOutlined(
  span: Span,
  file: SourceText,
  depth: number,
  leadStart: number,
): Steps<XmlElement> {
  if (!span.children) {
    yield span.start / file.text.length;
    return readElement(spanWithin(file.text, span), file, depth, leadStart);
  }
  const opening = readStartTag(file.text, span.start);
  const children: XmlElement[] = [];
  for (const child of span.children) {
    const lead = children.at(-1)?.source!.end ?? opening.contentStart;
    children.push(yield* readOutlined(child, file, depth + 1, lead));
  }
  return buildElement(opening, children, span, file, depth, leadStart);
}

function readElement(span: Span, file: SourceText, depth: number, leadStart: number): XmlElement {
  const opening = readStartTag(file.text, span.start);
  const children = span.children!.map((child, index, siblings) =>
    readElement(
      child,
      file,
      depth + 1,
      index > 0 ? siblings[index - 1]!.end : opening.contentStart,
    ),
  );
  return buildElement(opening, children, span, file, depth, leadStart);
}

function readStartTag(text: string, start: number): StartTag {
  const tag = readName(text, start + 1);
  const attributes = emptyAttributes();
  const attributesEnd = scanAttributes(text, start + 1 + tag.length, (name, raw) => {
    attributes[name] = unescapeAttribute(raw);
  });
  return { tag, attributes, contentStart: text.indexOf('>', attributesEnd) + 1 };
}

function buildElement(
  { tag, attributes, contentStart }: StartTag,
  children: readonly XmlElement[],
  { start, end }: Span,
  file: SourceText,
  depth: number,
  leadStart: number,
): XmlElement {
  const { text } = file;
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

function detectStyle(text: string, root: Span): XmlStyle {
  const firstChild = root.children?.[0];
  if (!firstChild) return XCODE_STYLE;
  const beforeChild = text.slice(root.start, firstChild.start);
  const lastBreak = /(\r\n?|\n)([ \t]*)$/.exec(beforeChild.slice(-256));
  return { lineEnding: lastBreak?.[1] ?? '', indent: lastBreak?.[2] ?? '' };
}
