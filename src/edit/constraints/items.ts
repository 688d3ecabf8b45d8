import type { XmlElement } from '../../xml/tree';

/** The ids that a constraint names. One with no first item is also about its owner. */
export function itemsOf({ attributes }: XmlElement): string[] {
  return [attributes.firstItem, attributes.secondItem].filter((id) => id !== undefined);
}

/** Whether a constraint is about some objects and nothing else. */
export function isAmong(constraint: XmlElement, ids: ReadonlySet<string>): boolean {
  return (
    constraint.attributes.firstItem !== undefined && itemsOf(constraint).every((id) => ids.has(id))
  );
}
