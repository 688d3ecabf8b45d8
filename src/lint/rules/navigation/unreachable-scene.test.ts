import { connections, controller, leading, MAC, segue, WATCH } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './unreachable-scene';

const document = 'initialViewController="home"';

testRule(rule, {
  valid: {
    'a segue from a gesture recogniser': {
      document,
      scenes: [
        `${controller('home')}<tapGestureRecognizer id="tap">${connections(segue('s', 'show', 'cart'))}</tapGestureRecognizer>`,
        controller('cart'),
      ],
    },
    'a Storyboard ID': { scenes: [controller('cart', '', 'storyboardIdentifier="Cart"')] },
    'the macOS application': { document: MAC, scenes: [controller('app', '', '', 'application')] },
    'a watchOS notification': { document: WATCH, scenes: ['<notificationController id="n"/>'] },
  },
  invalid: {
    'the head of an island': {
      document,
      scenes: [controller('home'), controller('b'), leading('a', segue('s', 'show', 'b'))],
      finds: ['a'],
      message: 'Nor can the scene after it',
    },
    'a loop, once': {
      scenes: [leading('a', segue('s', 'show', 'b')), leading('b', segue('t', 'show', 'a'))],
      finds: ['a'],
    },
  },
});
