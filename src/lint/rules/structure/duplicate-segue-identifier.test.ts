import { button, leading, segue, showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './duplicate-segue-identifier';

const named = (id: string, name: string) => segue(id, 'show', 'home', `identifier="${name}"`);

testRule(rule, {
  valid: {
    'one identifier in two scenes': {
      scenes: [leading('home', named('a', 'pay')), leading('cart', named('b', 'pay'))],
    },
    'identifier=""': { scenes: [leading('home', named('a', ''), named('b', ''))] },
  },
  invalid: {
    'on two buttons of a scene': {
      scenes: showing(button('one', named('a', 'pay')) + button('two', named('b', 'pay'))),
      finds: ['a', 'b'],
    },
  },
});
