import { withFrame } from '../../../edit/set-frame';
import { layoutScene } from '../../../layout/layout-scene';
import { withAttribute } from '../../../storyboard/change-element';
import { mustLocate } from '../../../storyboard/locate';
import type { Storyboard } from '../../../storyboard/storyboard';
import { updateObject } from '../../../storyboard/update';
import { objectFix } from '../../fixes';
import { reportLayout } from '../../layout-rule';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'misplaced-view',
  severity: 'warning',
  summary: 'A view is not where its constraints will put it.',
  // Not safe: the size of text is our estimate, which Xcode may not share.
  ...reportLayout('misplaced', (view) => [objectFix('Update Frame', view, updateFrame)]),
};

function updateFrame(storyboard: Storyboard, id: string): Storyboard {
  const solved = layoutScene(storyboard, mustLocate(storyboard, id).scene, {
    solve: true,
  }).frames.get(id);
  return updateObject(storyboard, id, (view) =>
    withAttribute(solved ? withFrame(view, solved) : view, 'misplaced', null),
  );
}
