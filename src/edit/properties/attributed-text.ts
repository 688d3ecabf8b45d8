import { withKeyed, withString } from '../../storyboard/change-element';
import { keyed, stringValue } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';

const ATTRIBUTED_KEYS = new Map([
  ['text', 'attributedText'],
  ['title', 'attributedTitle'],
]);

/** A text property's value, whether it is plain or made of styled runs. */
export function plainText(element: XmlElement | undefined, name: string): string | undefined {
  const runs = attributedForm(element, name)?.children;
  return runs
    ? runs.map((run) => stringValue(run, 'content') ?? '').join('')
    : stringValue(element, name);
}

/** Sets a text property. Styled text stays styled, all in the style of its first run. */
export function withPlainText(element: XmlElement, name: string, value: string | null): XmlElement {
  if ((plainText(element, name) ?? '') === (value ?? '')) return element;
  const attributed = attributedForm(element, name);
  const firstRun = attributed?.children[0];
  if (!firstRun) return withString(element, name, value);
  return withKeyed(element, attributed.attributes.key!, {
    ...attributed,
    children: [withString(firstRun, 'content', value ?? '')],
  });
}

function attributedForm(element: XmlElement | undefined, name: string): XmlElement | undefined {
  const key = ATTRIBUTED_KEYS.get(name);
  const attributed = key === undefined ? undefined : keyed(element, key);
  return attributed?.children.length ? attributed : undefined;
}
