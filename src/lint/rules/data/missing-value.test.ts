import { OWNS, PASSES_ON, USER, USES, withData } from '../../../data/testing/lint-case';
import { scene, sceneWith } from '../../../data/testing/projects';
import { connections, controller, navigation, reference, segue } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './missing-value';

const MAYBE = { needs: [{ ...USER, optional: true }] };
const tabs = controller(
  'tabs',
  connections(segue('tab', 'relationship', 'nav', 'relationship="viewControllers"')),
  '',
  'tabBarController',
);
const embedding = sceneWith('b', connections(segue('embed', 'embed', 'c')));

testRule(rule, {
  valid: {
    'the same name and type': withData([scene('a', 'b'), scene('b')], {
      scenes: { a: OWNS, b: USES },
    }),
    'through tabs, navigation and an embed': withData(
      [scene('a', 'tabs'), tabs, navigation('nav', 'b'), embedding, scene('c')],
      { scenes: { a: OWNS, c: USES } },
    ),
    'a service, at launch and later': withData([scene('a', 'b'), scene('b', 'c'), scene('c')], {
      services: [{ ...USER, fields: [] }],
      scenes: { a: USES, c: USES },
    }),
    'an optional that nobody passes': withData([scene('a', 'b'), scene('b')], {
      scenes: { b: MAYBE },
    }),
    'an optional that every path sets, round a cycle': withData(
      [scene('a', 'b'), scene('b', 'c'), scene('c', 'b', 'd'), scene('d')],
      {
        scenes: { a: OWNS, b: MAYBE, c: MAYBE, d: USES },
      },
    ),
    'a scene that only code opens': withData([scene('a'), scene('b')], { scenes: { b: USES } }),
  },
  invalid: {
    'a scene between that does not hold it': {
      ...withData([scene('a', 'b'), scene('b', 'c'), scene('c', 'd'), scene('d')], {
        scenes: { a: OWNS, d: USES },
      }),
      finds: ['c-d'],
      message: 'D needs "user" (User), but C does not pass it. Path: A → B → C → D.',
      fix: 'Thread It Through',
    },
    'one of two paths': {
      ...withData([scene('a', 'b', 'c'), scene('b', 'd'), scene('c', 'd'), scene('d')], {
        scenes: { a: OWNS, b: PASSES_ON, d: USES },
      }),
      finds: ['c-d'],
      message: 'Path: A → C → D.',
      fix: 'Thread It Through',
    },
    'an optional that one path leaves empty, feeding a required need': {
      ...withData([scene('a', 'c', 'b'), scene('b', 'c'), scene('c', 'c', 'd'), scene('d')], {
        scenes: { a: OWNS, c: MAYBE, d: USES },
      }),
      finds: ['warning c-d'],
      message: 'B does not pass the optional "user" it comes from. Path: A → B → C → D.',
      fix: 'Thread It Through',
    },
    'behind a reference and an embed': {
      ...withData(
        [
          scene('a', 'ref'),
          reference('ref', 'referencedIdentifier="B"'),
          embedding.replace('id="b"', 'id="b" storyboardIdentifier="B"'),
          scene('c'),
        ],
        { scenes: { c: USES } },
      ),
      finds: ['a-ref'],
      message: 'Path: A → B → C.',
      fix: 'Make It a Service',
    },
    'a service that is disconnected': {
      ...withData([scene('a', 'b'), scene('b')], {
        services: [{ ...USER, fields: [] }],
        scenes: { b: USES },
        passes: { 'a-b': [{ to: 'user', from: 'nothing' }] },
      }),
      finds: ['a-b'],
      fix: 'Pass the Service',
    },
    'a pass from a value that is gone': {
      ...withData([scene('a', 'b'), scene('b')], {
        scenes: { a: OWNS, b: USES },
        passes: { 'a-b': [{ to: 'user', from: 'value', ref: 'me' }] },
      }),
      finds: ['a-b'],
      message: 'A passes "me", which does not exist',
      fix: 'Pass It',
    },
    'the first scene': {
      ...withData([scene('a')], { scenes: { a: USES } }),
      finds: ['warning a'],
      fix: 'Make It a Service',
    },
  },
});
