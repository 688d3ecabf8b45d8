import { OWNS, USES, withData } from '../../../data/testing/lint-case';
import { scene, sceneWith } from '../../../data/testing/projects';
import { unwinding, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './value-type-mismatch';

const pair = [scene('a', 'b'), scene('b')];
const literal = (ref: string) =>
  withData(pair, {
    scenes: { b: { needs: [{ name: 'count', type: 'Int' }] } },
    passes: { 'a-b': [{ to: 'count', from: 'literal', ref }] },
  });
const handingBack = (type: string) =>
  withData([scene('a', 'b'), unwinding('b', 'save:')], {
    scenes: {
      a: { owns: [{ name: 'x', type }] },
      b: { owns: [{ name: 'x', type: 'Int', handsBack: true }] },
    },
  });

testRule(rule, {
  valid: {
    'the same type': withData(pair, { scenes: { a: OWNS, b: USES } }),
    'a number for an Int': literal('-3'),
    'a result that is added to a list': handingBack('[Int]'),
    'a field of a type that we cannot look into': withData(pair, {
      scenes: { a: OWNS, b: { needs: [{ name: 'age', type: 'Int' }] } },
      passes: { 'a-b': [{ to: 'age', from: 'value', ref: 'user.age' }] },
    }),
  },
  invalid: {
    'the same name with another type': {
      ...withData(pair, { scenes: { a: { owns: [{ name: 'user', type: 'String' }] }, b: USES } }),
      finds: ['a-b'],
      message: 'B needs "user" as User, but A passes "user" (String).',
    },
    'a word for an Int': { ...literal('three'), finds: ['a-b'] },
    'a result': { ...handingBack('String'), finds: ['b-unwind'], message: 'A takes "x" as String' },
    'a switch bound to a user': {
      ...withData([sceneWith('a', view('<switch id="s"/>'))], {
        scenes: { a: { ...OWNS, bindings: [{ view: 's', as: 'content', ref: 'user' }] } },
      }),
      finds: ['warning s'],
    },
  },
});
