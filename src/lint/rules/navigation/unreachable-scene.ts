import { scenesOf, storyboardIdOf } from '../../../storyboard/scene';
import type { Scene } from '../../../storyboard/scene';
import { initialScene, seguesInto } from '../../../storyboard/segues';
import { keyed } from '../../../storyboard/values';
import { destinationsOf, reachable } from '../../queries/graph';
import { quotedName } from '../../queries/objects';
import type { Rule } from '../../rule';

/** The system opens these itself. */
const OPENED_BY_SYSTEM = new Set(['application', 'glanceController', 'notificationController']);

export const rule: Rule = {
  id: 'unreachable-scene',
  severity: 'warning',
  summary: 'A scene has no way in and no Storyboard ID.',
  *checkStoryboard({ storyboard }) {
    const scenes = scenesOf(storyboard).filter((scene) => scene.controller);
    const seen = new Set<Scene>();
    const reach = (starts: Scene[]): Scene[] => [
      ...reachable(starts, ({ segues }) => destinationsOf(storyboard, segues), seen),
    ];
    reach(
      scenes.filter((scene) => scene === initialScene(storyboard) || isOpenedFromOutside(scene)),
    );

    // One finding for each island: at the scenes that nothing leads to, then at what is left in loops.
    const heads = scenes.filter((scene) => seguesInto(storyboard, scene).length === 0);
    for (const scene of [...heads, ...scenes]) {
      const island = reach([scene]);
      if (island.length === 0) continue;
      const following = island.length > 2 ? `${island.length - 1} scenes` : 'scene';
      const others = island.length > 1 ? ` Nor can the ${following} after it.` : '';
      yield {
        element: scene.controller!,
        message: `${quotedName(scene)} can never appear: no segue from a reachable scene leads to it, and it has no Storyboard ID.${others}`,
      };
    }
  },
};

function isOpenedFromOutside({ controller }: Scene): boolean {
  return (
    Boolean(storyboardIdOf(controller)) ||
    OPENED_BY_SYSTEM.has(controller?.tag ?? '') ||
    keyed(controller, 'notificationCategory') !== undefined
  );
}
