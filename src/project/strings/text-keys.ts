import { memoize } from '../../base/memoize';
import { withString } from '../../storyboard/change/change-element';
import { updateSceneList } from '../../storyboard/change/update';
import type { Storyboard } from '../../storyboard/storyboard';
import { stringValue } from '../../storyboard/values';
import { mapChildren, type XmlElement } from '../../xml/tree';
import type { Language } from './languages';
import type { Strings } from './parse-strings';

/** The properties that `.strings` files name as they are stored. */
const PROPERTIES = [
  'text',
  'title',
  'placeholder',
  'prompt',
  'headerTitle',
  'footerTitle',
  'label',
  'placeholderString',
];

const PROPERTIES_BY_TAG = new Map([
  ['fragment', ['content']],
  ['accessibility', ['label', 'hint']],
]);

/** Xcode exports no key for styled text, so no table has this one. */
const STYLED_TEXT = 'attributedText';

/** What Xcode calls a property that is stored in a child without an id. */
function keyInOwner(
  part: XmlElement,
  property: string,
  position: number,
  owner: XmlElement,
): string {
  const { key } = part.attributes;
  switch (part.tag) {
    case 'state':
      return `${key}Title`;
    case 'accessibility':
      return property === 'hint' ? 'accessibilityHint' : 'accessibilityLabel';
    case 'fragment':
      return `${STYLED_TEXT}[${position}]`;
    case 'segment':
      return `${owner.tag === 'segmentedCell' ? 'ibShadowedLabels' : 'segmentTitles'}[${position}]`;
    default:
      return `${key}.${property}`;
  }
}

/** A copy of an element, and of all inside it, with each text changed. `key` is its key in a table. */
function mapTexts(root: XmlElement, change: (key: string, text: string) => string): XmlElement {
  function changed(element: XmlElement, owner: XmlElement, position: number): XmlElement {
    const hasId = element.attributes.id !== undefined;
    const nearest = hasId ? element : owner;
    let index = 0;
    let result = mapChildren(element, (child) => changed(child, nearest, index++));
    for (const property of PROPERTIES_BY_TAG.get(element.tag) ?? PROPERTIES) {
      const text = stringValue(element, property);
      if (text === undefined) continue;
      const name = hasId ? property : keyInOwner(element, property, position, owner);
      result = withString(result, property, change(`${nearest.attributes.id}.${name}`, text));
    }
    return result;
  }
  return changed(root, root, 0);
}

/** Gives an element as it reads in a language. */
export const translator = memoize((language: Language) =>
  memoize((element: XmlElement) => mapTexts(element, (key, text) => language.translate(key, text))),
);

const localizer = memoize((language: Language) =>
  memoize((storyboard: Storyboard) =>
    updateSceneList(storyboard, (list) => mapChildren(list, translator(language))),
  ),
);

export function localizeStoryboard(storyboard: Storyboard, language: Language): Storyboard {
  return localizer(language)(storyboard);
}

/** The texts in some elements, by key. */
export function textsOf(elements: readonly XmlElement[]): Strings {
  const texts = new Map<string, string>();
  for (const element of elements) mapTexts(element, (key, text) => texts.set(key, text).get(key)!);
  return texts;
}

export function objectIdOfKey(key: string): string {
  return key.split('.', 1)[0]!;
}

export function isStyledTextKey(key: string): boolean {
  return key.includes(`.${STYLED_TEXT}[`);
}
