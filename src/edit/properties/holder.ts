import type { Holder, Property } from '../../storyboard/catalog';
import { withKeyed } from '../../storyboard/change/change-element';
import { keyed } from '../../storyboard/values';
import { createElement, type XmlElement } from '../../xml/tree';

/** Xcode writes these even when they say nothing. */
const ALWAYS_WRITTEN = new Set(['textInputTraits', 'buttonConfiguration']);

/** The element that a property is written on: the object itself, or one of its keyed children. */
export function holderOf(
  object: XmlElement,
  { holder }: Pick<Property, 'holder'>,
): XmlElement | undefined {
  return holder ? keyed(object, holder.key) : object;
}

/** Changes the element that a property is written on, adding it when needed and dropping it when empty. */
export function updateHolder(
  object: XmlElement,
  holder: Holder | undefined,
  change: (element: XmlElement) => XmlElement,
): XmlElement {
  if (!holder) return change(object);
  const before = keyed(object, holder.key) ?? createElement(holder.tag, { key: holder.key });
  const after = change(before);
  if (after === before) return object;
  const isEmpty = after.children.length === 0 && Object.keys(after.attributes).length === 1;
  return withKeyed(object, holder.key, isEmpty && !ALWAYS_WRITTEN.has(holder.tag) ? null : after);
}
