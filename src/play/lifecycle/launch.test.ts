import { expect, test } from 'vitest';
import { barsAround } from '../queries/bars';
import { IPAD, play } from '../testing/notation';
import { button, controller, navigation, scene, split } from '../testing/scenes';
import { frontOf } from '../tree';

const SPLIT = [
  split('S', 'N', 'N2'),
  navigation('N', 'A'),
  navigation('N2', 'D'),
  scene('A'),
  scene('D', button('show', 'E')),
  scene('E'),
];

test.each([
  ['an iPad', { device: IPAD }, 'S(N[A],N2[D,E])'],
  ['a phone', {}, 'S(N[A,N2[D,E]])'],
  [
    'a phone that starts on the primary',
    { notes: { controllers: { S: { startsOnPrimary: true } } } },
    'S(N[A,N2[D,E]])',
  ],
])("a start behind a split view's detail uses that one detail on %s", (_, options, shape) => {
  expect(play(SPLIT, [], { ...options, start: 'E' }).shape).toBe(shape);
});

test('a scene with bar buttons gets a bar when code opens it, and none when a segue presents it', () => {
  const item =
    '<navigationItem key="navigationItem" id="item"><barButtonItem key="rightBarButtonItem" id="done"/></navigationItem>';
  const scenes = [scene('A', button('presentation', 'B')), controller('viewController', 'B', item)];
  const barAfter = (step: Parameters<typeof play>[1]) => {
    const { setup, state } = play(scenes, step);
    return barsAround(setup, frontOf(state)!).navigationBar;
  };
  expect(barAfter([{ open: 'B' }])).toMatchObject({ title: 'B' });
  expect(barAfter(['toB'])).toBeNull();
});
