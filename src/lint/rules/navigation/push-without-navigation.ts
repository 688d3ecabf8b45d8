import { embedInController } from '../../../edit/embed/embed-controller';
import { scenesOf } from '../../../storyboard/scene';
import type { Scene, Segue } from '../../../storyboard/scene';
import { initialScene, seguesInto, seguesOf } from '../../../storyboard/segues';
import { isUIKit } from '../../../storyboard/storyboard';
import type { Storyboard } from '../../../storyboard/storyboard';
import { objectFix } from '../../fixes';
import { destinationsOf, launchScene, reachable } from '../../queries/graph';
import { quotedName } from '../../queries/objects';
import type { Rule } from '../../rule';

/** Segues after which the destination is in whatever navigation controller the source is in. */
const KEEPS_STACK = new Set(['push', 'show', 'showDetail', 'embed', 'relationship']);

export const rule: Rule = {
  id: 'push-without-navigation',
  severity: 'warning',
  summary: 'A legacy push starts from a scene that is in no navigation controller.',
  *checkStoryboard(context) {
    const { storyboard } = context;
    const pushes = seguesOf(storyboard).filter(
      ({ kind, element: { attributes } }) =>
        kind === 'push' && !attributes.customClass && !attributes.splitViewControllerTargetIndex,
    );
    if (pushes.length === 0 || !isUIKit(storyboard)) return;

    const launch = launchScene(context);
    const mayHaveStack = (scene: Scene): boolean => {
      if (scene.controller?.tag === 'navigationController') return true;
      const waysIn = seguesInto(storyboard, scene);
      if (scene === launch) return false;
      return waysIn.length === 0 || scene === initialScene(storyboard) || waysIn.some(mayAddStack);
    };
    const onwards = ({ segues }: Scene): Scene[] =>
      destinationsOf(
        storyboard,
        segues.filter(({ kind }) => KEEPS_STACK.has(kind)),
      );
    const stacked = new Set(reachable(scenesOf(storyboard).filter(mayHaveStack), onwards));

    // A push that follows a failing one is that one's fault.
    const isFirst = ({ scene }: Segue): boolean =>
      scene === launch || seguesInto(storyboard, scene).some(({ kind }) => kind !== 'push');
    for (const { element, scene } of pushes.filter(
      (push) => !stacked.has(push.scene) && isFirst(push),
    )) {
      yield {
        element,
        message: `${quotedName(scene)} is in no navigation controller, so this push crashes unless code puts it in one.`,
        fixes: [objectFix('Embed in Navigation Controller', scene.controller ?? element, embed)],
      };
    }
  },
};

function embed(storyboard: Storyboard, id: string): Storyboard {
  return embedInController(storyboard, [id], 'navigationController').storyboard;
}

function mayAddStack({ kind, element }: Segue): boolean {
  return (
    kind === 'custom' ||
    Boolean(element.attributes.customClass ?? element.attributes.splitViewControllerTargetIndex)
  );
}
