import { idOf, mustLocate } from '../../storyboard/locate';
import type { Located } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { removeObjects } from '../remove-object';
import { constraintsOn, placedBy } from './anchors';
import { followLayout } from './follow-layout';
import { releaseIfLoose } from './placing';

/** Views that are left with no constraint keep their frames, and the others follow what remains. */
export function removeConstraints(storyboard: Storyboard, ids: readonly string[]): Storyboard {
  const constraints = [...new Set(ids)].map((id) => mustLocate(storyboard, id));
  return [...new Set(constraints.map(({ scene }) => scene.id))].reduce(
    (changed, sceneId) => followLayout(storyboard, changed, sceneId),
    takeOut(storyboard, constraints),
  );
}

/** Removes the constraints that place or size some views. Those of their subviews stay. */
export function clearConstraints(storyboard: Storyboard, viewIds: readonly string[]): Storyboard {
  const constraints = viewIds.flatMap((id) => constraintsOn(mustLocate(storyboard, id)));
  return removeConstraints(storyboard, constraints.map(idOf));
}

/** Removes constraints and leaves every frame as it is. */
export function takeOut(storyboard: Storyboard, constraints: readonly Located[]): Storyboard {
  if (constraints.length === 0) return storyboard;
  const freed = new Set(constraints.flatMap(placedBy).map(idOf));
  return [...freed].reduce(releaseIfLoose, removeObjects(storyboard, constraints.map(idOf)));
}
