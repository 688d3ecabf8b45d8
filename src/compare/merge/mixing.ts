import { sameContent } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import { namedChildren } from '../properties';
import type { Three } from './three';

/** Elements whose attributes come in sets that exclude each other, such as `style` or `pointSize`. */
const FONTS = new Set(['fontDescription', 'font']);

/** Whether parts of both sides' versions of an id-less element make something that both meant. */
export function mixesSafely(versions: Three<XmlElement>, isAddedTwice: boolean): boolean {
  const { base, ours, theirs } = versions;
  if (FONTS.has(ours.tag)) {
    const keepsForm = (font: XmlElement): boolean => formOf(font) === (base && formOf(base));
    return !isAddedTwice && (keepsForm(ours) || keepsForm(theirs));
  }
  const isPositional = [base, ours, theirs].some((element) => element && hasRepeats(element));
  return !isPositional || (base !== undefined && isAligned(base, ours) && isAligned(base, theirs));
}

function formOf({ attributes }: XmlElement): string {
  return Object.keys(attributes).toSorted().join();
}

/** Segments and text fragments have no names, so they can only be matched by position. */
function hasRepeats(element: XmlElement): boolean {
  return [...namedChildren(element).values()].some((name) => name.endsWith('>#2'));
}

/** Whether each item is still at its position: none was inserted, removed or moved. */
function isAligned({ children: before }: XmlElement, { children: after }: XmlElement): boolean {
  return (
    before.length === after.length &&
    after.every(
      (item, index) =>
        sameContent(item, before[index]!) || !before.some((other) => sameContent(item, other)),
    )
  );
}
