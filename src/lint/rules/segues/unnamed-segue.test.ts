import {
  button,
  connections,
  controller,
  leading,
  navigation,
  segue,
  showing,
  unwinding,
} from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './unnamed-segue';

testRule(rule, {
  valid: {
    "a button's segue": { scenes: showing(button('b', segue('s', 'show', 'home'))) },
    "a gesture recogniser's segue": {
      scenes: [
        `${controller('home')}<tapGestureRecognizer id="tap">${connections(segue('s', 'show', 'home'))}</tapGestureRecognizer>`,
      ],
    },
    'a relationship': { scenes: [navigation('nav', 'home'), controller('home')] },
    'identifier=""': { scenes: [leading('home', segue('s', 'show', 'home', 'identifier=""'))] },
  },
  invalid: {
    'a show': { scenes: [leading('home', segue('s', 'show', 'home'))], finds: ['s'] },
    'an unwind': { scenes: [unwinding('home', 'back:')], finds: ['home-unwind'] },
  },
});
