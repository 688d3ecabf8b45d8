import { OWNS, PASSES_ON, USES, withData } from '../../../data/testing/lint-case';
import { scene } from '../../../data/testing/projects';
import { testRule } from '../../testing/test-rule';
import { rule } from './forwarding-scene';

const chain = [scene('a', 'b'), scene('b', 'c'), scene('c')];

testRule(rule, {
  valid: {
    'a scene that also uses it': withData(chain, { scenes: { a: OWNS, b: USES, c: USES } }),
    'a scene that passes on a part of it': withData(chain, {
      scenes: { a: OWNS, b: PASSES_ON, c: { needs: [{ name: 'name', type: 'String' }] } },
      passes: { 'b-c': [{ to: 'name', from: 'value', ref: 'user.name' }] },
    }),
  },
  invalid: {
    'a scene between': {
      ...withData(chain, { scenes: { a: OWNS, b: PASSES_ON, c: USES } }),
      finds: ['b'],
      message: 'B needs "user" only to pass it on to C.',
      fix: 'Make It a Service',
    },
  },
});
