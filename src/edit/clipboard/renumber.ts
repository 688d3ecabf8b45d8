import type { IdSource } from '../../storyboard/ids';
import { anyIdOf, referenceAttributes } from '../../storyboard/references';
import { attributeEntries, createAttributes, walk } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import type { Copies } from './copy-notes';

const ID_ATTRIBUTES = ['id', 'sceneID'];

export interface Renumbered {
  readonly elements: XmlElement[];
  readonly newIds: ReadonlySet<string>;
  readonly copies: Copies;
}

/** Copies of some elements in which every id is new unless it is kept, and references among them follow. */
export function renumber(
  elements: readonly XmlElement[],
  newId: IdSource,
  isKept: (id: string) => boolean = () => false,
): Renumbered {
  const ids = new Map<string, string>();
  const newIds = new Set<string>();
  const own = new Map<XmlElement, string>();
  for (const root of elements) {
    walk(root, (element) => {
      const old = anyIdOf(element);
      if (old === undefined) return;
      own.set(element, isKept(old) && !ids.has(old) ? old : newId());
      newIds.add(own.get(element)!);
      if (!ids.has(old)) ids.set(old, own.get(element)!);
    });
  }
  const copy = (element: XmlElement): XmlElement => {
    const references = referenceAttributes(element.tag);
    const attributes = attributeEntries(element).map(
      ([name, value]): [string, string | undefined] => {
        if (ID_ATTRIBUTES.includes(name)) return [name, own.get(element)];
        return [name, references.includes(name) ? (ids.get(value) ?? value) : value];
      },
    );
    const children = element.children.map(copy);
    if (element.tag === 'constraints')
      children.sort((a, b) => (a.attributes.id! < b.attributes.id! ? -1 : 1));
    return {
      tag: element.tag,
      attributes: createAttributes(attributes),
      children,
      text: element.text,
    };
  };
  const copies = new Map([...ids].filter(([old, id]) => id !== old));
  return { elements: elements.map(copy), newIds, copies };
}
