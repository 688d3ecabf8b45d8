import { leading, segue } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './custom-segue-without-class';

testRule(rule, {
  valid: {
    'a class': { scenes: [leading('home', segue('s', 'custom', 'home', 'customClass="Flip"'))] },
  },
  invalid: {
    'no class': { scenes: [leading('home', segue('s', 'custom', 'home'))], finds: ['s'] },
  },
});
