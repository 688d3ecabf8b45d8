import { withAttribute, withKeyed, withList } from '../../storyboard/change-element';
import type { IdSource } from '../../storyboard/ids';
import { keyed } from '../../storyboard/values';
import { createElement, listOf } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import { withItem } from '../lists';
import type { BarSlot } from './placement';

/** The host, which is a toolbar, a navigation item or a controller, with one more button. */
export function withBarButton(
  host: XmlElement,
  button: XmlElement,
  slot: BarSlot,
  newId: IdSource,
  index?: number,
): XmlElement {
  const loose = withAttribute(button, 'key', null);
  if (host.tag === 'toolbar') return withItem(host, 'items', loose, index);
  if (host.tag !== 'navigationItem') {
    if (slot === 'toolbar') return withItem(host, 'toolbarItems', loose, index);
    const item = keyed(host, 'navigationItem') ?? createElement('navigationItem', { id: newId() });
    return withKeyed(host, 'navigationItem', withBarButton(item, loose, slot, newId, index));
  }
  // One button is a keyed child; several are a list.
  const key = slot === 'left' ? 'leftBarButtonItem' : 'rightBarButtonItem';
  const single = keyed(host, key);
  const present = single ? [withAttribute(single, 'key', null)] : listOf(host, `${key}s`);
  if (present.length === 0) return withKeyed(host, key, loose);
  return withList(
    withKeyed(host, key, null),
    `${key}s`,
    present.toSpliced(index ?? present.length, 0, loose),
  );
}

export function usualSlot({ attributes }: XmlElement): BarSlot {
  return attributes.systemItem === 'cancel' || attributes.key === 'leftBarButtonItem'
    ? 'left'
    : 'right';
}
