import { expect, test } from 'vitest';
import type { Step } from '../steps/step';
import {
  button,
  navigation,
  reference,
  scene,
  storyboardWith,
  unwindButton,
} from '../testing/scenes';
import { playFlow } from './play-flow';

const storyboard = storyboardWith([
  navigation('N', 'A'),
  scene('A', button('show', 'B') + button('show', 'R')),
  scene('B', button('show', 'C')),
  scene('C', unwindButton('C')),
  reference('R', 'storyboardName="Other"'),
]);

test('gives the front, the stack and events that name controllers and segues by id', () => {
  const result = playFlow(storyboard, [{ tap: 'toB' }]);
  expect(result).toMatchObject({ front: 'B', stack: ['A', 'B'], crash: null, failure: null });
  expect(result.events).toContainEqual(
    expect.objectContaining({ type: 'prepare', controller: 'A', segue: 'segueB' }),
  );
});

test('takes a start and unwind targets', () => {
  const unwound = (targets: string[]) =>
    playFlow(storyboard, [{ tap: 'unwind' }], { start: 'C', unwindTargets: { 'done:': targets } })
      .front;
  expect([unwound(['A']), unwound(['A', 'B']), unwound([])]).toEqual(['A', 'B', 'C']);
});

test('after a crash it stops, with the last controller in front', () => {
  const result = playFlow(storyboard, [{ tap: 'toB' }, { perform: 'typo' }, { back: true }]);
  expect(result).toMatchObject({
    front: 'B',
    crash: { reason: 'unknownSegue' },
    failure: { step: 2 },
  });
});

test('a step that cannot be taken is a warning, and the rest go on', () => {
  const result = playFlow(storyboard, [{ back: true }, { tap: 'toB' }]);
  expect(result).toMatchObject({
    front: 'B',
    crash: null,
    failure: { step: 1, description: 'Go back' },
  });
});

test('follows references through the resolver, else to a stand-in', () => {
  const resolveStoryboard = (name: string) =>
    name === 'Other' ? storyboardWith([scene('X')]) : undefined;
  expect(playFlow(storyboard, [{ tap: 'toR' }], { resolveStoryboard }).front).toBe('X');
  expect(playFlow(storyboard, [{ tap: 'toR' }]).front).toBe('R');
});

test.each([
  [[{ tap: 'toB' }, { tab: -1 }], 'Step 2 is not valid: {"tab":-1}'],
  [[{ tap: 'nowhere' }], 'no object with the id "nowhere"'],
  [{ tap: 'toB' }, 'must be a list'],
])('bad steps throw: %j', (steps, message) => {
  expect(() => playFlow(storyboard, steps as Step[])).toThrow(message);
});
