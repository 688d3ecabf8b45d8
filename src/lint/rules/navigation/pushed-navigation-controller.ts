import { changeSegueKind } from '../../../edit/segues/change-kind';
import { resolveReference } from '../../../project/resolve-reference';
import { objectById } from '../../../storyboard/locate';
import { isStoryboardReference } from '../../../storyboard/scene';
import { seguesOf } from '../../../storyboard/segues';
import { objectFix } from '../../fixes';
import { subject } from '../../queries/objects';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'pushed-navigation-controller',
  severity: 'error',
  summary: 'A legacy push leads to a navigation controller.',
  needs: 'folder',
  *checkStoryboard({ project, path, storyboard }) {
    for (const { kind, element, destination } of seguesOf(storyboard)) {
      if (kind !== 'push' || element.attributes.customClass) continue;
      const pushed = objectById(storyboard, destination);
      const target =
        pushed && isStoryboardReference(pushed)
          ? resolveReference(project, path, pushed)
          : undefined;
      if (
        (target?.status === 'found' ? target.scene.controller : pushed)?.tag !==
        'navigationController'
      )
        continue;
      yield {
        element,
        message: `${subject(element)} pushes a navigation controller, which UIKit refuses with an exception.`,
        fixes: [
          objectFix('Present Modally', element, (current, id) =>
            changeSegueKind(current, id, 'presentation'),
          ),
        ],
      };
    }
  },
};
