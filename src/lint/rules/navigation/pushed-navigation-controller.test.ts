import {
  controller,
  documentOf,
  leading,
  navigation,
  reference,
  segue,
} from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './pushed-navigation-controller';

const stack = [navigation('nav', 'cart'), controller('cart')];

testRule(rule, {
  valid: {
    'a show, which presents it': { scenes: [leading('home', segue('s', 'show', 'nav')), ...stack] },
  },
  invalid: {
    'a push': {
      scenes: [leading('home', segue('s', 'push', 'nav')), ...stack],
      finds: ['s'],
      fix: 'Present Modally',
    },
    'through a reference': {
      scenes: [leading('home', segue('s', 'push', 'r')), reference('r', 'storyboardName="Cart"')],
      files: { 'Cart.storyboard': documentOf(stack, 'initialViewController="nav"') },
      finds: ['s'],
      fix: 'Present Modally',
    },
  },
});
