import { reportLayout } from '../../layout-rule';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'conflicting-constraints',
  severity: 'warning',
  summary: 'Required constraints cannot all hold.',
  ...reportLayout('conflicting'),
};
