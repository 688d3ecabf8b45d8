import { uniqueName } from '../../base/words';
import { withAttribute, withAttributes, withKeyed } from '../../storyboard/change/change-element';
import { keyed } from '../../storyboard/values';
import { mapChildren, type XmlElement } from '../../xml/tree';
import { REUSABLE_VIEW_HEIGHT } from '../library/list-forms';
import { vacantKey } from '../limits/hosts';
import { prototypesOf } from '../limits/prototypes';
import { withItem } from '../lists';

/** The host, which is a table, a section or a collection view, with one more cell. */
export function withCell(host: XmlElement, cell: XmlElement, index?: number): XmlElement {
  if (host.tag === 'tableViewSection') return withItem(host, 'cells', cell, index);
  const listTag = host.tag === 'tableView' ? 'prototypes' : 'cells';
  return withItem(host, listTag, asPrototype(cell, prototypesOf(host)), index);
}

/** Code asks for a prototype by its reuse identifier, so each needs one of its own. */
export function asPrototype(
  cell: XmlElement,
  others: readonly XmlElement[],
  usualName = 'Cell',
): XmlElement {
  const taken = new Set(others.map(({ attributes }) => attributes.reuseIdentifier));
  return withAttribute(
    cell,
    'reuseIdentifier',
    uniqueName(cell.attributes.reuseIdentifier || usualName, taken),
  );
}

/** The collection view with a header or footer, and room for it in its layout. */
export function withReusableView(collection: XmlElement, view: XmlElement): XmlElement {
  const key = vacantKey(collection)!;
  const sizeKey = key === 'sectionHeaderView' ? 'headerReferenceSize' : 'footerReferenceSize';
  const height = keyed(view, 'frame')?.attributes.height ?? String(REUSABLE_VIEW_HEIGHT);
  const makeRoom = (part: XmlElement): XmlElement =>
    part.attributes.key === sizeKey ? withAttributes(part, { width: height, height }) : part;
  const roomy = mapChildren(collection, (child) =>
    child.tag === 'collectionViewFlowLayout' ? mapChildren(child, makeRoom) : child,
  );
  const usualName = key === 'sectionHeaderView' ? 'Header' : 'Footer';
  return withKeyed(roomy, key, asPrototype(view, prototypesOf(collection), usualName));
}
