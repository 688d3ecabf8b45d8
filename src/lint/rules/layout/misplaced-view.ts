import { updateFrames } from '../../../edit/constraints/resolve';
import { objectFix } from '../../fixes';
import { reportLayout } from '../../layout-rule';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'misplaced-view',
  severity: 'warning',
  summary: 'A view is not where its constraints will put it.',
  // Not safe: the size of text is our estimate, which Xcode may not share.
  ...reportLayout('misplaced', (view) => [
    objectFix('Update Frame', view, (storyboard, id) => updateFrames(storyboard, [id])),
  ]),
};
