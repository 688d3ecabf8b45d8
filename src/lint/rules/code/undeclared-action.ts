import { removalFix } from '../../fixes';
import { absenceOf, actionTargetOf } from '../../queries/connections';
import { objectsTagged } from '../../queries/objects';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'undeclared-action',
  severity: 'error',
  summary: "An action is connected, but its target's class does not declare it.",
  needs: 'code',
  *checkScene(scene, context) {
    for (const { element } of objectsTagged(scene, 'action')) {
      const target = scene.objects.get(actionTargetOf(element))?.element;
      const absence =
        target && absenceOf('action', element.attributes.selector ?? '', target, context);
      if (!absence) continue;
      const message = `${absence.reason}, so the app crashes when it is sent.`;
      yield {
        element,
        identifier: element.attributes.selector,
        severity: absence.severity,
        message,
        fixes: [removalFix('Disconnect', element)],
      };
    }
  },
};
