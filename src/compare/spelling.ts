import type { XmlElement } from '../xml/tree';

/** Whether two elements were written with the very same characters, the comment before them too. */
export function sameSpelling(a: XmlElement, b: XmlElement): boolean {
  if (a === b) return true;
  const text = spelling(a, a.source?.end);
  return text !== undefined && text === spelling(b, b.source?.end);
}

/** The same, for all that comes before the first child. */
export function sameOpening(a: XmlElement, b: XmlElement): boolean {
  const opening = (element: XmlElement): string | undefined =>
    spelling(element, element.children[0]?.source?.leadStart ?? element.source?.end);
  const text = opening(a);
  return a === b || (text !== undefined && text === opening(b));
}

/** An edited element has no spelling until it is written. */
function spelling(element: XmlElement, end: number | undefined): string | undefined {
  const { source } = element;
  return source?.original === element ? source.file.text.slice(source.leadStart, end) : undefined;
}
