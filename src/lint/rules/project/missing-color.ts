import { assetKey } from '../../../project/assets/catalog';
import { partsOf, subject } from '../../queries/objects';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'missing-color',
  severity: 'warning',
  summary: 'A named colour is in no asset catalog.',
  needs: 'assets',
  *checkScene(scene, { resources: { assets } }) {
    if (!assets) return;
    for (const { element, owner } of partsOf(scene)) {
      const { name, catalog } = element.attributes;
      if (element.tag !== 'color' || !name || catalog || assets.color.has(assetKey(name))) continue;
      const message = `${subject(owner)} uses the colour "${name}", which is in no asset catalog.`;
      yield { element, objectId: owner.attributes.id, identifier: name, message };
    }
  },
};
