import { connections, controller, leading, navigation, segue } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './containment-cycle';

const embedding = (id: string, child: string, attributes = '') =>
  controller(id, connections(segue(`${id}-embed`, 'embed', child)), attributes);

testRule(rule, {
  valid: {
    'one scene embedded in two': {
      scenes: [embedding('a', 'map'), embedding('b', 'map'), controller('map')],
    },
    'a loop of transitions': {
      scenes: [navigation('nav', 'home'), leading('home', segue('s', 'presentation', 'nav'))],
    },
  },
  invalid: {
    'a scene in itself': { scenes: [embedding('a', 'a')], finds: ['a-embed'] },
    'only the segues of the loop': {
      scenes: [embedding('outer', 'nav'), navigation('nav', 'home'), embedding('home', 'nav')],
      finds: ['nav-root', 'home-embed'],
    },
    'an embed that code could refuse': {
      scenes: [embedding('a', 'a', 'customClass="Tree"')],
      finds: ['warning a-embed'],
    },
  },
});
