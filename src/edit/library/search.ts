import { CATALOG } from '../../storyboard/catalog';
import type { LibraryItem } from './items';

/** The items that match every word, by name before class and hint, the closest name first. */
export function searchLibrary(
  items: readonly LibraryItem[],
  query: string,
): readonly LibraryItem[] {
  const phrase = query.trim().toLowerCase();
  if (phrase === '') return items;
  const words = phrase.split(/\s+/);
  const hasAll = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word));
  const distance = ({ label, tag, hint, category }: LibraryItem): number => {
    const name = label.toLowerCase();
    if (name === phrase) return 0;
    if (name.startsWith(phrase)) return 1;
    if (hasAll(name)) return 2;
    return hasAll(`${label} ${CATALOG.get(tag)?.className} ${hint} ${category}`) ? 3 : Infinity;
  };
  return items
    .filter((item) => distance(item) < Infinity)
    .toSorted((a, b) => distance(a) - distance(b));
}
