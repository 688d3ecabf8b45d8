import { OWNS, USER, withData } from '../../../data/testing/lint-case';
import { scene, sceneWith } from '../../../data/testing/projects';
import { unwinding, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './unknown-value';

const bound = (ref: string, id = 'l') =>
  withData([sceneWith('a', view('<label id="l"/>'))], {
    types: [{ name: 'User', fields: [{ name: 'name', type: 'String' }] }],
    scenes: { a: { ...OWNS, bindings: [{ view: id, as: 'content', ref }] } },
  });

testRule(rule, {
  valid: {
    'a field that exists': bound('user.name'),
    'the binding of a deleted view': bound('nobody', 'gone'),
  },
  invalid: {
    'a field that the type lacks': {
      ...bound('user.constructor'),
      finds: ['l'],
      fix: 'Disconnect',
    },
    'a result with no place': {
      ...withData([scene('a', 'b'), unwinding('b', 'save:')], {
        passes: { 'b-unwind': [{ to: 'x', from: 'literal', ref: '1' }] },
      }),
      finds: ['b-unwind'],
      message: 'A has no value "x"',
      fix: 'Disconnect',
    },
    'an optional need fed by a missing service': {
      ...withData([scene('a', 'b'), scene('b')], {
        scenes: { b: { needs: [{ ...USER, optional: true }] } },
        passes: { 'a-b': [{ to: 'user', from: 'service', ref: 'user' }] },
      }),
      finds: ['a-b'],
      fix: 'Disconnect',
    },
  },
});
