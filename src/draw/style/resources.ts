import { memoize } from '../../base/memoize';
import type { Storyboard } from '../../storyboard/storyboard';
import { childByTag, type XmlElement } from '../../xml/tree';

const byTagAndName = memoize(
  (list: XmlElement) =>
    new Map(list.children.map((entry) => [`${entry.tag} ${entry.attributes.name}`, entry])),
);

/** What Xcode cached in the file about an image or a colour. */
export function cachedResource(
  storyboard: Storyboard,
  tag: 'image' | 'namedColor' | 'systemColor',
  name: string,
): XmlElement | undefined {
  const list = childByTag(storyboard.root, 'resources');
  return list && byTagAndName(list).get(`${tag} ${name}`);
}
