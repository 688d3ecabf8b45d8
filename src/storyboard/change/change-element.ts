import { toBase64 } from '@exodus/bytes/base64.js';
import { FORBIDDEN_CHARACTER } from '../../xml/escape';
import {
  attributeEntries,
  childByTag,
  createAttributes,
  createElement,
  mapChildren,
  type XmlElement,
} from '../../xml/tree';
import { isStringElement, keyed, stringValue } from '../values';
import { attributePosition, childPosition } from './xcode-order';

// Each function here returns the element itself when there is nothing to change.

export type AttributeChanges = Readonly<Record<string, string | null | undefined>>;

/** The properties that Xcode moves to a `<string>` child when they have several lines. */
const PROSE = /^(text|title|content|placeholder|prompt|toolTip|label|hint|\w+Title)$/;

/** Sets an attribute where Xcode puts it, or removes it when the value is null. */
export function withAttribute(element: XmlElement, name: string, value: string | null): XmlElement {
  if (element.attributes[name] === (value ?? undefined)) return element;
  const entries: [string, string | null][] = attributeEntries(element);
  const names = entries.map(([present]) => present);
  if (names.includes(name)) entries[names.indexOf(name)] = [name, value];
  else entries.splice(attributePosition(element, name), 0, [name, value]);
  return { ...element, attributes: createAttributes(entries) };
}

/** Null removes an attribute; undefined leaves it as it is. */
export function withAttributes(element: XmlElement, changes: AttributeChanges): XmlElement {
  return Object.entries(changes).reduce(
    (changed, [name, value]) =>
      value === undefined ? changed : withAttribute(changed, name, value),
    element,
  );
}

/** Sets a property from text that a user typed, in whichever form Xcode stores such text. */
export function withString(element: XmlElement, name: string, value: string | null): XmlElement {
  if (stringValue(element, name) === (value ?? undefined)) return element;
  const child = value === null ? undefined : stringChild(name, value);
  if (child) return withKeyed(withAttribute(element, name, null), name, child);
  const previous = keyed(element, name);
  const isReplaced =
    previous && (isStringElement(previous) || (previous.tag === 'nil' && value !== null));
  return withAttribute(isReplaced ? withKeyed(element, name, null) : element, name, value);
}

/** Adds a child where Xcode puts it. */
export function withChild(element: XmlElement, child: XmlElement): XmlElement {
  return {
    ...element,
    children: element.children.toSpliced(childPosition(element, child), 0, child),
  };
}

/** Replaces, adds or (with null) removes the child that holds a property. */
export function withKeyed(element: XmlElement, key: string, child: XmlElement | null): XmlElement {
  return withReplaced(element, keyed(element, key), child && withAttribute(child, 'key', key));
}

/** Sets the items of a list such as `<subviews>`. Xcode writes no empty list. */
export function withList(
  element: XmlElement,
  listTag: string,
  items: readonly XmlElement[],
): XmlElement {
  const list = childByTag(element, listTag);
  if (
    list?.children.length === items.length &&
    items.every((item, at) => item === list.children[at])
  ) {
    return element;
  }
  const changed =
    items.length > 0 ? { ...(list ?? createElement(listTag)), children: items } : null;
  return withReplaced(element, list, changed);
}

function withReplaced(
  element: XmlElement,
  previous: XmlElement | undefined,
  next: XmlElement | null,
): XmlElement {
  if (previous) return mapChildren(element, (child) => (child === previous ? next : child));
  return next ? withChild(element, next) : element;
}

function stringChild(key: string, value: string): XmlElement | undefined {
  if (FORBIDDEN_CHARACTER.test(value)) {
    const attributes = { key, 'base64-UTF8': 'YES' };
    return { ...createElement('string', attributes), text: encodeBase64Text(value) };
  }
  const needsChild = value.includes('\n') && PROSE.test(key);
  return needsChild ? { ...createElement('string', { key }), text: value } : undefined;
}

/** Text as Xcode stores it when XML cannot hold it: unpadded base64 in lines of 80 digits. */
function encodeBase64Text(text: string): string {
  const digits = toBase64(new TextEncoder().encode(text), { padding: false });
  return `\n${digits.replace(/.{1,80}/g, '$&\n')}`;
}
