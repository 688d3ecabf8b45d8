import { roleOf } from '../../storyboard/catalog';
import { mustLocate } from '../../storyboard/locate';
import type { Storyboard } from '../../storyboard/storyboard';
import { isUiKit } from '../dialect';
import { isFixedPart } from '../parts';
import { sceneNamedBy } from '../remove-object';

/** Whether an id is a scene's, or that of an object which can stand somewhere else. */
export function canCopy(storyboard: Storyboard, id: string): boolean {
  if (sceneNamedBy(storyboard, id)) return true;
  const object = mustLocate(storyboard, id);
  const isLoose =
    ['view', 'barItem'].includes(roleOf(object.element) ?? '') ||
    object.element.tag === 'tableViewSection';
  return isUiKit(storyboard) && isLoose && !isFixedPart(object);
}
