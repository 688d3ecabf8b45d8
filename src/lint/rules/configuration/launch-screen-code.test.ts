import { action, button, controller, navigation, segue, showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './launch-screen-code';

const document = 'launchScreen="YES"';

testRule(rule, {
  valid: {
    'a class elsewhere': { scenes: [controller('home', '', 'customClass="Home"')] },
    "the first responder's class": {
      document,
      scenes: [
        `${controller('home')}<placeholder id="first" customClass="UIResponder" sceneMemberID="firstResponder"/>`,
      ],
    },
    'a navigation controller': {
      document,
      scenes: [navigation('nav', 'home'), controller('home')],
    },
  },
  invalid: {
    'a class': {
      document,
      scenes: showing('<view id="logo" customClass="Logo"/>'),
      finds: ['logo'],
      fix: 'Remove Class',
    },
    'an action and a segue': {
      document,
      scenes: showing(button('b', action('a', 'go:', 'home'), segue('s', 'show', 'home'))),
      finds: ['a', 's'],
      fix: 'Disconnect',
    },
  },
});
