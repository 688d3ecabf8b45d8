import { roleOf } from '../../storyboard/catalog';
import { mustLocate, sceneNamedBy } from '../../storyboard/locate';
import { isUIKit } from '../../storyboard/storyboard';
import type { Storyboard } from '../../storyboard/storyboard';
import { isFixedPart } from '../limits/parts';

/** Whether an id is a scene's, or that of an object which can stand somewhere else. */
export function canCopy(storyboard: Storyboard, id: string): boolean {
  if (sceneNamedBy(storyboard, id)) return true;
  const object = mustLocate(storyboard, id);
  const isLoose =
    ['view', 'barItem'].includes(roleOf(object.element) ?? '') ||
    object.element.tag === 'tableViewSection';
  return isUIKit(storyboard) && isLoose && !isFixedPart(object);
}
