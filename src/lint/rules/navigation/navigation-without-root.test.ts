import { controller, navigation } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './navigation-without-root';

testRule(rule, {
  valid: { 'a root': { scenes: [navigation('nav', 'home'), controller('home')] } },
  invalid: {
    'no root': { scenes: [controller('nav', '', '', 'navigationController')], finds: ['nav'] },
  },
});
