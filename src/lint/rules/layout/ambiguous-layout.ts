import { reportLayout } from '../../layout-rule';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'ambiguous-layout',
  severity: 'warning',
  summary: "A view's constraints leave its position or size open.",
  ...reportLayout('ambiguous'),
};
