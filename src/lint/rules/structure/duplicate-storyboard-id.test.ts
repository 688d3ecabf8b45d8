import { controller, WATCH } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './duplicate-storyboard-id';

const named = (id: string, name: string) => controller(id, '', `storyboardIdentifier="${name}"`);

testRule(rule, {
  valid: {
    'names that differ in case': { scenes: [named('a', 'Cart'), named('b', 'cart')] },
    'empty names': { scenes: [named('a', ''), named('b', '')] },
  },
  invalid: {
    'one name twice': { scenes: [named('a', 'Cart'), named('b', 'Cart')], finds: ['a', 'b'] },
    'on watchOS': {
      document: WATCH,
      scenes: ['<controller identifier="Cart" id="a"/>', '<controller identifier="Cart" id="b"/>'],
      finds: ['a', 'b'],
    },
  },
});
