import { clashing, objectsTagged, prototypeCellsOf } from '../../queries/objects';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'duplicate-reuse-identifier',
  severity: 'warning',
  summary: 'Two prototype cells of one table or collection view have the same reuse identifier.',
  *checkScene(scene) {
    for (const { element: list } of objectsTagged(scene, 'tableView', 'collectionView')) {
      for (const element of clashing(
        prototypeCellsOf(list),
        (cell) => cell.attributes.reuseIdentifier,
      )) {
        const message = `Another prototype cell also has the reuse identifier "${element.attributes.reuseIdentifier}", so only one of them is ever used.`;
        yield { element, identifier: element.attributes.reuseIdentifier, message };
      }
    }
  },
};
