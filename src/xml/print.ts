import { escapeAttribute, escapeText, safeComment } from './escape';
import { scanAttributes } from './start-tag';
import {
  attributeEntries,
  type ElementSource,
  type XmlDocument,
  type XmlElement,
  type XmlStyle,
} from './tree';

/** Untouched elements come out verbatim; changed ones as Xcode would write them. */
export function printXml(document: XmlDocument): string {
  return printXmlPieces(document).join('');
}

/** The same text, not yet joined. An untouched element is one piece, and costs no copy. */
export function printXmlPieces({ prolog, root, style, epilog }: XmlDocument): string[] {
  const pieces = [prolog];
  printInto(pieces, root, style, 0);
  pieces.push(epilog);
  return pieces;
}

/** One element, as it would be written `depth` levels into a file. */
export function printElement(element: XmlElement, style: XmlStyle, depth = 0): string {
  const pieces: string[] = [];
  printInto(pieces, element, style, depth);
  return pieces.join('');
}

function printInto(pieces: string[], element: XmlElement, style: XmlStyle, depth: number): void {
  const source = reusableSource(element, style, depth);
  if (source?.original === element) {
    pieces.push(source.file.text.slice(source.start, source.end));
    return;
  }
  const { tag, children } = element;
  const tags: Tags = source
    ? reprintTags(element, source)
    : { opening: `<${tag}${attributeEntries(element).map(printAttribute).join('')}` };
  if (children.length === 0) {
    pieces.push(printLeaf(element, tags, style, depth));
    return;
  }
  pieces.push(`${tags.opening}>`);
  for (const child of children) {
    pieces.push(printLead(child, style, depth + 1));
    printInto(pieces, child, style, depth + 1);
  }
  pieces.push(tags.closing ?? `${newLine(style, depth)}</${tag}>`);
}

function printLeaf(
  { tag, text, innerComment }: XmlElement,
  { opening, beforeEnd, closing }: Tags,
  style: XmlStyle,
  depth: number,
): string {
  if (closing !== undefined) return `${opening}>${closing}`;
  if (!text && innerComment !== undefined) {
    const comment = `${newLine(style, depth + 1)}<!--${safeComment(innerComment)}-->`;
    return `${opening}>${comment}${newLine(style, depth)}</${tag}>`;
  }
  if (!text) return `${opening}${beforeEnd ?? ''}/>`;
  return `${opening}>${escapeText(text).replaceAll('\n', style.lineEnding || '\n')}</${tag}>`;
}

/** An element's source text can only be reused at the same depth, in a file with the same spacing. */
function reusableSource(
  { source, tag }: XmlElement,
  style: XmlStyle,
  depth: number,
): ElementSource | undefined {
  const fits =
    source?.depth === depth &&
    source.original.tag === tag &&
    source.file.style.indent === style.indent &&
    source.file.style.lineEnding === style.lineEnding;
  return fits ? source : undefined;
}

function printLead(element: XmlElement, style: XmlStyle, depth: number): string {
  const { source, comment } = element;
  const fits = source && reusableSource(source.original, style, depth);
  if (fits && source.original.comment === comment) {
    return source.file.text.slice(source.leadStart, source.start);
  }
  const line = newLine(style, depth);
  return comment === undefined ? line : `${line}<!--${safeComment(comment)}-->${line}`;
}

interface Tags {
  /** The start tag, without its ">" or "/>". */
  readonly opening: string;
  /** The space that the file had before "/>". */
  readonly beforeEnd?: string;
  /** All that followed the last child, when it still applies. */
  readonly closing?: string | undefined;
}

/** The tags of a changed element, keeping the quotes, spacing and references of unchanged attributes. */
function reprintTags(element: XmlElement, source: ElementSource): Tags {
  const { original, file, start, end } = source;
  const written = new Map<string, { raw: string; spelling: string }>();
  const attributesEnd = scanAttributes(
    file.text,
    start + 1 + original.tag.length,
    (name, raw, spelling) => written.set(name, { raw, spelling }),
  );
  const attributes = attributeEntries(element).map(([name, value]) => {
    const before = written.get(name);
    if (!before) return printAttribute([name, value]);
    const { raw, spelling } = before;
    if (original.attributes[name] === value) return spelling;
    const quote = spelling.at(-1)!;
    return spelling.slice(0, -raw.length - 1) + escapeAttribute(value, quote) + quote;
  });
  const opening = `<${element.tag}${attributes.join('')}`;

  const contentStart = file.text.indexOf('>', attributesEnd) + 1;
  const ending = file.text.slice(attributesEnd, contentStart - 1);
  if (ending.endsWith('/')) return { opening, beforeEnd: ending.slice(0, -1) };

  const lastChildEnd = original.children.at(-1)?.source?.end;
  const keepsShape =
    element.children.length > 0
      ? lastChildEnd !== undefined
      : lastChildEnd === undefined && element.text === original.text;
  const closing = keepsShape ? file.text.slice(lastChildEnd ?? contentStart, end) : undefined;
  return { opening: opening + ending, closing };
}

function printAttribute([name, value]: readonly [string, string]): string {
  return ` ${name}="${escapeAttribute(value)}"`;
}

function newLine(style: XmlStyle, depth: number): string {
  return style.lineEnding + style.indent.repeat(depth);
}
