import { placed } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './misplaced-view';

const width = '<constraint firstAttribute="width" constant="100" id="w"/>';

testRule(rule, {
  valid: { 'a frame that fits': { scenes: placed('width="100" height="50"', width) } },
  invalid: {
    'a frame that is too wide': {
      scenes: placed('width="180" height="50"', width),
      finds: ['box'],
      fix: 'Update Frame',
    },
  },
});
