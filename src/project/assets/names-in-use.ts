import { memoizeEvictable } from '../../base/memoize';
import { scenesOf } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { keyed } from '../../storyboard/values';
import { attributeEntries, walk, type XmlElement } from '../../xml/tree';

/** Xcode tints a whole app with the colour of this name. */
export const ACCENT_COLOR_NAME = 'AccentColor';

const namesIn = memoizeEvictable((root: XmlElement): ReadonlySet<string> => {
  const names = new Set<string>();
  walk(root, (element) => {
    const { name, type, value } = element.attributes;
    if (element.tag === 'color' && name) names.add(name);
    if (type === 'image' && value) names.add(value);
    for (const [attribute, text] of attributeEntries(element)) {
      if (attribute === 'image' || attribute.endsWith('Image')) names.add(text);
    }
  });
  return names;
});

/** The names of the images and colours that a storyboard asks for. */
export const assetNamesIn = memoizeEvictable((storyboard: Storyboard): ReadonlySet<string> => {
  const tintName = keyed(storyboard.root, 'tintColor')?.attributes.name ?? ACCENT_COLOR_NAME;
  return new Set([
    tintName,
    ...scenesOf(storyboard).flatMap((scene) => [...namesIn(scene.element)]),
  ]);
});
