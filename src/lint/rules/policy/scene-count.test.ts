import { controller, reference } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './scene-count';

const options = { max: 1 };

testRule(rule, {
  valid: {
    'a scene and a reference': {
      scenes: [controller('home'), reference('r', 'storyboardName="Shop"')],
      options,
    },
  },
  invalid: {
    'two scenes': {
      scenes: [controller('home'), controller('cart')],
      options,
      finds: ['no object'],
      message: '2 scenes',
    },
  },
});
