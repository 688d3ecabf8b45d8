import type { Scene, Segue } from '../../storyboard/scene';
import { initialScene, seguesInto } from '../../storyboard/segues';
import type { Storyboard } from '../../storyboard/storyboard';

/**
 * The fewest segues that lead to a scene from the initial controller or, when none do, from the
 * nearest scene that nothing leads to.
 */
export function routeTo(storyboard: Storyboard, target: Scene): Segue[] {
  const initial = initialScene(storyboard);
  // Searched backwards: each scene found, with the segue that takes it one step closer.
  const onward = new Map<Scene, { segue: Segue; next: Scene } | undefined>([[target, undefined]]);
  for (const scene of onward.keys()) {
    if (scene === initial) break;
    for (const segue of waysInto(storyboard, scene)) {
      if (!onward.has(segue.scene)) onward.set(segue.scene, { segue, next: scene });
    }
  }
  const found = [...onward.keys()];
  const origin =
    found.find((scene) => scene === initial) ??
    found.find((scene) => waysInto(storyboard, scene).length === 0) ??
    found.find((scene) => scene.controller?.tag === 'navigationController') ??
    target;

  const route = [];
  for (let leg = onward.get(origin); leg; leg = onward.get(leg.next)) route.push(leg.segue);
  return route;
}

/** A scene that is a root, tab or column is always entered through its container. */
function waysInto(storyboard: Storyboard, scene: Scene): readonly Segue[] {
  const segues = seguesInto(storyboard, scene).filter(({ scene: from }) => {
    const tag = from.controller?.tag ?? 'application';
    return tag !== 'application' && tag !== 'notificationController';
  });
  const relationships = segues.filter(({ kind }) => kind === 'relationship');
  return relationships.length > 0 ? relationships : segues;
}
