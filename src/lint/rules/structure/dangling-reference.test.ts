import {
  action,
  button,
  controller,
  leading,
  outlet,
  segue,
  showing,
  unwinding,
} from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './dangling-reference';

const masked =
  '<variation key="default"><mask key="subviews"><exclude reference="gone"/></mask></variation>';

testRule(rule, {
  valid: {
    'an unwind to Exit': { scenes: [unwinding('home', 'back:')] },
    'a 3D Touch preview, which has no destination': {
      scenes: [
        leading(
          'a',
          '<segue destination="b" kind="show" id="s"><segue key="commit" id="c"/></segue>',
        ),
        controller('b'),
      ],
    },
  },
  invalid: {
    'a segue': {
      scenes: [leading('home', segue('s', 'show', 'gone'))],
      finds: ['s'],
      fix: 'Remove Segue',
    },
    'an outlet': {
      scenes: [leading('home', outlet('o', 'title', 'gone'))],
      finds: ['o'],
      fix: 'Remove Outlet',
    },
    'an action': {
      scenes: showing(button('b', action('a', 'pay:', 'gone'))),
      finds: ['a'],
      fix: 'Remove Action',
    },
    'a constraint': {
      scenes: showing(
        '<label id="l"><constraints><constraint secondItem="gone" id="c"/></constraints></label>',
      ),
      finds: ['c'],
      fix: 'Remove Constraint',
    },
    'a variation': {
      scenes: showing(`<view id="box">${masked}</view>`),
      finds: ['box'],
      fix: 'Remove Reference',
    },
    'the entry point': {
      scenes: [],
      document: 'initialViewController="gone"',
      finds: ['gone'],
      at: ':1',
      fix: 'Remove Entry Point',
    },
    'a tie-breaker': {
      scenes: [controller('home')],
      after: '<inferredMetricsTieBreakers><segue reference="gone"/></inferredMetricsTieBreakers>',
      finds: ['gone'],
      at: ':3',
      fix: 'Remove Tie-Breaker',
    },
  },
});
