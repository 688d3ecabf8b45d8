import { leading, segue, unwinding } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './unwind-without-action';

testRule(rule, {
  valid: { 'an unwind to Exit': { scenes: [unwinding('home', 'back:')] } },
  invalid: {
    'an empty action': { scenes: [unwinding('home', '')], finds: ['home-unwind'] },
    'no action': { scenes: [leading('home', segue('s', 'unwind', 'exit'))], finds: ['s'] },
  },
});
