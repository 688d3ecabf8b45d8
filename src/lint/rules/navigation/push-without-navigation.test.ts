import { controller, leading, navigation, segue, WATCH } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './push-without-navigation';

const pushing = [
  leading('home', segue('s', 'push', 'cart')),
  leading('cart', segue('t', 'push', 'pay')),
  controller('pay'),
];

testRule(rule, {
  valid: {
    'a stack further back': {
      document: 'initialViewController="nav"',
      scenes: [navigation('nav', 'home'), ...pushing],
    },
    'a scene that code opens': { scenes: pushing },
    'watchOS, which needs none': {
      document: `${WATCH} initialViewController="home"`,
      scenes: pushing,
    },
  },
  invalid: {
    'from the first scene, once': {
      document: 'initialViewController="home"',
      scenes: pushing,
      finds: ['s'],
      fix: 'Embed in Navigation Controller',
    },
    'from a modal over a stack': {
      document: 'initialViewController="nav"',
      scenes: [
        navigation('nav', 'start'),
        leading('start', segue('m', 'modal', 'home')),
        ...pushing,
      ],
      finds: ['s'],
      fix: 'Embed in Navigation Controller',
    },
  },
});
