import { withoutTieBreaker } from '../../../edit/segues/repoint';
import { prune } from '../../../edit/upkeep/prune';
import { withAttribute } from '../../../storyboard/change-element';
import { locate } from '../../../storyboard/locate';
import { memoize } from '../../../storyboard/memoize';
import { documentReferences, sceneReferences } from '../../../storyboard/references';
import type { Reference } from '../../../storyboard/references';
import { scenesOf } from '../../../storyboard/scene';
import type { Scene } from '../../../storyboard/scene';
import { initialControllerId, withRoot } from '../../../storyboard/storyboard';
import type { Storyboard } from '../../../storyboard/storyboard';
import { updateScene } from '../../../storyboard/update';
import { editFix, safe } from '../../fixes';
import { describe, partsOf, subject } from '../../queries/objects';
import type { Rule } from '../../rule';

const leavingScene = memoize((scene: Scene): readonly Reference[] =>
  sceneReferences(scene).filter(({ targetId }) => !scene.objects.has(targetId)),
);

export const rule: Rule = {
  id: 'dangling-reference',
  severity: 'error',
  summary: 'Something points at an object that is not in the file.',
  readScene: leavingScene,
  *checkStoryboard({ storyboard }) {
    const dangles = ({ targetId }: Reference): boolean => !locate(storyboard, targetId);
    for (const { holder, targetId } of documentReferences(storyboard).filter(dangles)) {
      const what = holder === storyboard.root ? 'entry point' : 'tie-breaker for simulated bars';
      yield {
        element: holder,
        objectId: targetId,
        message: `The ${what} refers to "${targetId}", which is not in the file.`,
        fixes: [
          safe(editFix('Remove Reference', (current) => withoutInDocument(current, targetId))),
        ],
      };
    }
    for (const scene of scenesOf(storyboard)) {
      for (const { holder, attribute, targetId } of leavingScene(scene).filter(dangles)) {
        const { owner } = partsOf(scene).find(({ element }) => element === holder)!;
        const what = owner === holder ? subject(holder) : `A variation of ${describe(owner)}`;
        const repair = (current: Storyboard): Storyboard =>
          updateScene(current, scene.id, (element) => prune(element, (id) => id === targetId));
        yield {
          element: holder,
          objectId: owner.attributes.id,
          message: `${what} has the ${attribute} "${targetId}", which is not in the file.`,
          fixes: [safe(editFix('Remove Reference', repair))],
        };
      }
    }
  },
};

function withoutInDocument(storyboard: Storyboard, id: string): Storyboard {
  const { root } = withoutTieBreaker(storyboard, id);
  const isEntryPoint = initialControllerId(storyboard) === id;
  return withRoot(
    storyboard,
    isEntryPoint ? withAttribute(root, 'initialViewController', null) : root,
  );
}
