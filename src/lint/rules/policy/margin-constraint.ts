import { objectsTagged } from '../../queries/objects';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'margin-constraint',
  severity: 'warning',
  summary: 'A constraint is relative to a margin.',
  isPolicy: true,
  *checkScene(scene) {
    for (const { element } of objectsTagged(scene, 'constraint')) {
      const { firstAttribute, secondAttribute } = element.attributes;
      const margin = [firstAttribute, secondAttribute].find((attribute) =>
        attribute?.includes('Margin'),
      );
      if (margin)
        yield {
          element,
          message: `This constraint is relative to ${margin}, which varies with the device.`,
        };
    }
  },
};
