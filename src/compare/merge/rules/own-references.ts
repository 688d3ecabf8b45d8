import { memoize } from '../../../base/memoize';
import { referenceAttributes, TIE_BREAKERS } from '../../../storyboard/references';
import type { XmlElement } from '../../../xml/tree';
import { isObject } from '../../properties';
import type { Entry } from '../../versions';

/** The ids that an object refers to. Tie-breakers do not count, as they are removed with their segue. */
export const targetsOf = memoize((entry: Entry): readonly string[] => targetsIn(entry.element));

/** Whether an element only links objects, and so is meaningless once one of them is gone. */
export function isLink({ tag, attributes }: XmlElement): boolean {
  return (
    tag === 'constraint' ||
    (attributes.destination ?? attributes.target ?? attributes.reference) !== undefined
  );
}

function targetsIn(element: XmlElement): string[] {
  return [
    ...referenceAttributes(element.tag).flatMap((name) => element.attributes[name] ?? []),
    ...element.children
      .filter((child) => !isObject(child) && child.tag !== TIE_BREAKERS)
      .flatMap(targetsIn),
  ];
}
