import { roleOf } from '../../storyboard/catalog';
import { ownersOf } from '../../storyboard/locate';
import { referenceAttributes } from '../../storyboard/references';
import type { Located } from '../../storyboard/scene';

const FIXED_KEYS = new Set([
  'view',
  'contentView',
  'navigationBar',
  'tabBar',
  'toolbar',
  'collectionViewLayout',
]);

/** Whether an object is a part that its owner cannot do without: a scene's view, a basic cell's label. */
export function isFixedPart(located: Located): boolean {
  const { tag, attributes } = located.element;
  if (
    FIXED_KEYS.has(attributes.key ?? '') ||
    attributes.sceneMemberID === 'firstResponder' ||
    tag.endsWith('LayoutGuide')
  )
    return true;
  const cell = ownersOf(located)[1]?.element;
  if (cell?.tag !== 'tableViewCell' || roleOf(located.element) !== 'view') return false;
  return referenceAttributes(cell.tag).some((name) => cell.attributes[name] === attributes.id);
}
