import { describe, expect, test } from 'vitest';
import { barsAround } from './queries/bars';
import { IPAD, play } from './testing/notation';
import {
  button,
  controller,
  embed,
  navigation,
  owner,
  relationship,
  scene,
  segue,
  split,
  tabs,
} from './testing/scenes';
import { frontOf } from './tree';

describe('tabs', () => {
  const six = [
    tabs('T', ...'ABCDEF'),
    ...[...'ABCDE'].map((id) => scene(id)),
    scene('F', button('show', 'G')),
    scene('G'),
  ];

  test('each keeps its stack', () => {
    const scenes = [
      tabs('T', 'N', 'C'),
      navigation('N', 'A'),
      scene('A', button('show', 'B')),
      scene('B'),
      scene('C'),
    ];
    expect(play(scenes, ['toB', { tab: 1 }, { tab: 0 }]).shape).toBe('T{*N[A,B],C}');
  });

  test('from the fifth of six they are under More, where they can push and go back to the list', () => {
    expect(frontOf(play(six, [{ tab: 'more' }]).state)?.id).toBe('T');
    expect(play(six, [{ tab: 5 }, 'toG']).shape).toBe('T{A,B,C,D,[E],*[F,G]}');
    expect(frontOf(play(six, [{ tab: 5 }, { back: true }]).state)?.id).toBe('T');
  });

  test('an iPad fits six', () => {
    expect(play(six, [{ tab: 'more' }], { device: IPAD }).refusal).toBe(
      'T has no More tab on this device.',
    );
  });

  test("a tab's item can be tapped by its id", () => {
    const second = controller('viewController', 'B', '<tabBarItem key="tabBarItem" id="item"/>');
    expect(play([tabs('T', 'A', 'B'), scene('A'), second], ['item']).shape).toBe('T{A,*B}');
  });
});

describe('presentations', () => {
  const presenting = (style: string, attributes = '') => [
    tabs('T', 'A', 'C'),
    scene('A', button('presentation', 'B', `modalPresentationStyle="${style}"`), attributes),
    scene('B'),
    scene('C'),
  ];

  test.each([
    ['fullScreen', true],
    ['currentContext', true],
    ['overFullScreen', false],
    ['overCurrentContext', false],
    ['custom', false],
    ['pageSheet', false],
    ['formSheet', false],
  ])('%s: the presenter disappears: %s', (style, disappears) => {
    expect(play(presenting(style), ['toB']).trace.includes('A.dD')).toBe(disappears);
  });

  test('a context style covers only the controller that defines the context', () => {
    const scenes = presenting('currentContext', 'definesPresentationContext="YES"');
    expect(play(scenes, ['toB']).shape).toBe('T{*A>B,C}');
    expect(frontOf(play(scenes, ['toB', { tab: 1 }]).state)?.id).toBe('C');
  });

  test('full screen cannot be swiped away, and what it covers cannot be tapped', () => {
    expect(play(presenting('fullScreen'), ['toB', { swipeDown: true }]).refusal).toMatch(
      /No sheet/,
    );
    expect(play(presenting('pageSheet'), ['toB', 'toB']).refusal).toBe(
      '"toB" is in A, but B is in front.',
    );
  });
});

test("a split view's delegate can keep a phone on the primary", () => {
  const scenes = [split('S', 'N', 'D'), navigation('N', 'A'), scene('A'), scene('D')];
  expect(play(scenes, [], { notes: { controllers: { S: { startsOnPrimary: true } } } }).shape).toBe(
    'S(N[A])',
  );
});

test('a page controller creates the page in view and releases the one before', () => {
  const scenes = [controller('pageViewController', 'P'), scene('A'), scene('B')];
  const run = play(scenes, [{ page: 1 }], { notes: { controllers: { P: { pages: ['A', 'B'] } } } });
  expect(run).toMatchObject({
    shape: 'P<*B>',
    trace: 'B.init B.awake B.load B.wA A.wD A.dD B.dA A.deinit',
  });
});

test('the back button is named after the previous scene, and a root has none', () => {
  const { setup, state } = play(
    [navigation('N', 'A'), scene('A', button('show', 'B')), scene('B')],
    ['toB'],
  );
  const bars = state.windows[0]!.children.map((child) => barsAround(setup, child).navigationBar);
  expect(bars).toMatchObject([
    { title: 'A', backTitle: undefined },
    { title: 'B', backTitle: 'A' },
  ]);
});

describe('starting from a scene', () => {
  const scenes = [
    tabs('T', 'H', 'N'),
    scene('H'),
    navigation('N', 'A'),
    scene('A', button('show', 'B')),
    scene('B', button('presentation', 'C') + embed('E')),
    scene('C'),
    scene('E'),
    scene('Z'),
  ];

  test.each([
    ['B', 'T{H,*N[A,B+E]}'],
    ['E', 'T{H,*N[A,B+E]}'],
    ['C', 'T{H,*N[A,B+E]}>C'],
    ['Z', 'Z'],
  ])('%s gets the containers that it would have', (start, shape) => {
    expect(play(scenes, [], { start }).shape).toBe(shape);
  });

  test('an id that is no controller is refused', () => {
    expect(() => play(scenes, [], { start: 'toB' })).toThrow('no controller with the id "toB"');
  });
});

describe('macOS', () => {
  const options = { documentAttributes: 'targetRuntime="MacOSX.Cocoa"' };
  const close = owner(
    'button',
    'close',
    '<action selector="dismissController:" target="C" id="action"/>',
  );
  const scenes = (attributes = '') => [
    controller(
      'windowController',
      'W',
      '',
      relationship('window.shadowedContentViewController', 'A'),
    ),
    scene('A', button('show', 'B') + button('sheet', 'C')),
    scene('B', '', attributes),
    scene('C', close),
  ];

  test('relationships get prepare, and performSegue asks first', () => {
    expect(play(scenes(), [], options).trace).toContain('A.awake W.prepare');
    expect(play(scenes(), [{ perform: 'segueB' }], options).trace).toMatch(/^A.should/);
  });

  test('show opens a window each time, unless it is set to single', () => {
    expect(play(scenes(), ['toB', 'toB'], options).shape).toBe('B | W(A) | B');
    expect(play(scenes('showSeguePresentationStyle="single"'), ['toB', 'toB'], options).shape).toBe(
      'W(A) | B',
    );
    expect(play(scenes(), ['toB', { dismiss: true }], options).shape).toBe('W(A)');
  });

  test('a sheet attaches to its window until dismissController:', () => {
    expect(play(scenes(), ['toC'], options).shape).toBe('W(A)>C');
    expect(play(scenes(), ['toC', 'close'], options).shape).toBe('W(A)');
  });
});

describe('watchOS', () => {
  const options = { documentAttributes: 'targetRuntime="watchKit"' };
  const page = (id: string, items = '', next?: string) =>
    `<controller id="${id}"><items>${items}</items><connections>${next ? relationship('nextPage', next) : ''}</connections></controller>`;

  test('push needs no container, and passes a context in place of prepare', () => {
    const run = play([page('A', button('push', 'B')), page('B')], ['toB'], options);
    expect(run.shape).toBe('[A,B]');
    expect(run.trace).toMatch(/A.contextForSegue/);
    expect(run.trace).not.toMatch(/prepare|should/);
  });

  test('pages are all created at once, in a modal too, which back closes', () => {
    const scenes = [
      page('A', button('modal', 'B')),
      page('B', '', 'C'),
      page('C', '', 'D'),
      page('D'),
    ];
    expect(play(scenes, ['toB', { page: 2 }], options).shape).toBe('[A]>[<B,C,*D>]');
    expect(play(scenes, ['toB', { back: true }], options).shape).toBe('[A]');
  });
});

test('on a TV a modal is full screen, and Menu dismisses it', () => {
  const scenes = [scene('A', owner('button', 'go', segue('s', 'show', 'B'))), scene('B')];
  const options = { documentAttributes: 'targetRuntime="AppleTV"' };
  expect(play(scenes, ['go'], options).trace).toContain('A.dD');
  expect(play(scenes, ['go', { back: true }], options).shape).toBe('A');
});
