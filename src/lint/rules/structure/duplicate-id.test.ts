import { controller, showing, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './duplicate-id';

testRule(rule, {
  valid: {
    'a device named like an object': { scenes: [controller('home')], after: '<device id="home"/>' },
  },
  invalid: {
    'in one scene': { scenes: showing('<label id="a"/><button id="a"/>'), finds: ['a', 'a'] },
    'in two scenes': {
      scenes: [controller('a'), controller('b', view('', 'a'))],
      finds: ['a', 'a'],
      at: ':2',
    },
    'of a scene and an object': { scenes: [controller('scene-0')], finds: ['scene-0', 'scene-0'] },
  },
});
