import { OWNS, PASSES_ON, USER, USES, withData } from '../../../data/testing/lint-case';
import { scene, sceneWith } from '../../../data/testing/projects';
import { unwinding, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './unused-value';

const pair = [scene('a', 'b'), scene('b')];
const HANDS_BACK = { owns: [{ ...USER, handsBack: true }] };

testRule(rule, {
  valid: {
    'used in code': withData(pair, { scenes: { a: OWNS, b: USES } }),
    'shown in a label': withData([scene('a', 'b'), sceneWith('b', view('<label id="l"/>'))], {
      scenes: {
        a: OWNS,
        b: { ...PASSES_ON, bindings: [{ view: 'l', as: 'content', ref: 'user.name' }] },
      },
    }),
    'passed on': withData([scene('a', 'b'), scene('b', 'c'), scene('c')], {
      scenes: { a: OWNS, b: PASSES_ON, c: USES },
    }),
    'a result that is taken': withData([scene('a', 'b'), unwinding('b', 'save:')], {
      scenes: { a: OWNS, b: HANDS_BACK },
    }),
  },
  invalid: {
    'a need that nothing reads': {
      ...withData(pair, { scenes: { a: OWNS, b: PASSES_ON } }),
      finds: ['b'],
      fix: 'Mark as Used in Code',
    },
    'a pass that nothing needs': {
      ...withData(pair, { passes: { 'a-b': [{ to: 'mode', from: 'literal', ref: 'edit' }] } }),
      finds: ['a-b'],
      fix: 'Stop Passing It',
    },
    'a result with only a cancel to carry it': {
      ...withData([scene('a', 'b'), unwinding('b', 'cancel:')], {
        scenes: { a: OWNS, b: HANDS_BACK },
      }),
      finds: ['b'],
      message: 'hands back "user"',
    },
  },
});
