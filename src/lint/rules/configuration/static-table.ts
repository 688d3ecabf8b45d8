import { isStatic } from '../../../edit/limits/hosts';
import { setTableContent } from '../../../edit/tables/table-content';
import { objectFix } from '../../fixes';
import { objectsTagged, quotedName } from '../../queries/objects';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'static-table',
  severity: 'error',
  summary: 'A table with static cells is outside a table view controller.',
  *checkScene(scene) {
    if (scene.controller?.tag === 'tableViewController') return;
    for (const { element } of objectsTagged(scene, 'tableView')) {
      if (!isStatic(element)) continue;
      yield {
        element,
        message: `Static cells only compile in a table view controller, which ${quotedName(scene)} is not.`,
        fixes: [
          objectFix('Use Prototype Cells', element, (storyboard, id) =>
            setTableContent(storyboard, id, 'prototypes'),
          ),
        ],
      };
    }
  },
};
