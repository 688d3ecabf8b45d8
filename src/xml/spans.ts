import { XMLParser } from 'fast-xml-parser';

export const MAX_DEPTH = 200;
export const COMMENT_CDATA_OR_INSTRUCTION = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>/gs;

/** Where an element starts and ends in the text. */
export interface Span {
  readonly start: number;
  end: number;
  /** Absent while the element's inside has not been read. */
  readonly children?: Span[];
}

type ParsedNode = Record<string | symbol, unknown>;

const OFFSETS = XMLParser.getMetaDataSymbol() as unknown as symbol;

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
  transformTagName: (name) => (name.endsWith('/') ? 'element/' : 'element'),
});

/** A well-formed element's span, with those of everything inside it. */
export function spanWithin(text: string, { start, end }: Span): Span {
  const markup = text
    .slice(start, end)
    .replace(COMMENT_CDATA_OR_INSTRUCTION, (part) => ' '.repeat(part.length));
  return spansOf(parser.parse(markup) as ParsedNode[], start)[0]!;
}

function spansOf(nodes: readonly ParsedNode[], offset: number): Span[] {
  return nodes
    .filter((node) => OFFSETS in node)
    .map((node) => {
      const { startIndex, endIndex } = node[OFFSETS] as { startIndex: number; endIndex: number };
      const children = spansOf(node.element as ParsedNode[], offset);
      return { start: offset + startIndex, end: offset + endIndex, children };
    });
}
