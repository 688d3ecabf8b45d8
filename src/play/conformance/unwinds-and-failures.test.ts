import { describe, expect, test } from 'vitest';
import { play } from '../testing/notation';
import {
  each,
  expectOutcome,
  POP,
  PUSH,
  SEG,
  sheet,
  SHEET,
  stack,
  UNW,
} from '../testing/scenarios';
import { button, navigation, scene, tabs, unwindButton } from '../testing/scenes';

describe('unwinds', () => {
  const takenBy = (...ids: string[]) => ({ notes: { unwindTargets: { 'done:': ids } } });
  const leading = (id: string, kind: string, to: string) => scene(id, button(kind, to));
  const leaving = (id: string) => scene(id, unwindButton(id));
  const base = [navigation('N', 'A'), leading('A', 'show', 'B')];

  test('26: the nearest in the stack takes it', () => {
    const run = play(
      [...base, leading('B', 'show', 'C'), leaving('C')],
      ['toB', 'toC', 'unwind'],
      takenBy('A', 'B'),
    );
    expectOutcome(run, 'N[A,B]', 'C.should B?', UNW('C', 'B'), 'N.unwind', POP('C', 'B'));
  });

  test('27: a presented source is asked, and cannot take it', () => {
    const scenes = [...base, leading('B', 'presentation', 'C'), leaving('C')];
    const run = play(scenes, ['toB', 'toC', 'unwind'], takenBy('A', 'C'));
    expectOutcome(
      run,
      'N[A]',
      'C.should B? C? A?',
      UNW('C', 'A'),
      'N.dismiss N.unwind',
      'B.wD C.wD A.wA A.dA B.dD C.dD B.deinit C.deinit',
    );
  });

  test('28: a cascade gets one dismiss', () => {
    const scenes = [
      leading('A', 'presentation', 'B'),
      leading('B', 'presentation', 'C'),
      leading('C', 'presentation', 'D'),
      leaving('D'),
    ];
    const run = play(scenes, ['toB', 'toC', 'toD', 'unwind'], takenBy('A'));
    expectOutcome(
      run,
      'A',
      'D.should D? C? B? A?',
      UNW('D', 'A'),
      'A.dismiss',
      ...['wD', 'dD', 'deinit'].map((call) => each('B,C,D', call)),
    );
  });

  test('29: into another tab', () => {
    const scenes = [
      tabs('T', 'N', 'C'),
      ...base,
      scene('B'),
      leading('C', 'presentation', 'D'),
      leaving('D'),
    ];
    const run = play(scenes, ['toB', { tab: 1 }, 'toD', 'unwind'], takenBy('A'));
    expectOutcome(
      run,
      'T{*N[A],C}',
      'D.should C? D? B? A?',
      UNW('D', 'A'),
      'T.dismiss T.unwind N.unwind',
      'C.wD D.wD N.wA A.wA N.dA A.dA C.dD D.dD B.deinit D.deinit',
    );
  });

  test('30: through two modals and down a stack', () => {
    const scenes = [
      ...base,
      leading('B', 'show', 'C'),
      leading('C', 'presentation', 'D'),
      leading('D', 'presentation', 'E'),
      leaving('E'),
    ];
    const run = play(scenes, ['toB', 'toC', 'toD', 'toE', 'unwind'], takenBy('A'));
    expectOutcome(
      run,
      'N[A]',
      'E.should E? D? C? B? A?',
      UNW('E', 'A'),
      'N.dismiss N.unwind',
      each('C,D,E', 'wD'),
      'A.wA A.dA',
      each('C,D,E', 'dD'),
      each('B,C,D,E', 'deinit'),
    );
  });

  test('31: children are asked before their container', () => {
    const run = play([...base, leaving('B')], ['toB', 'unwind'], takenBy('N', 'A'));
    expectOutcome(run, 'N[A]', 'B.should A?', UNW('B', 'A'), 'N.unwind', POP('B', 'A'));
  });

  test('32: with no destination nothing happens, and the trace says why', () => {
    const run = play([...base, leaving('B')], ['toB', 'unwind'], takenBy('B'));
    expectOutcome(run, 'N[A,B]', 'B.should A? N? warning');
    expect(run.details.at(-1)).toContain('no controller behind B implements done:');
  });
});

describe('failures and segue actions', () => {
  test('33: a legacy push with no stack crashes in perform', () => {
    const run = play([scene('A', button('push', 'B')), scene('B')], ['toB']);
    expect(run).toMatchObject({
      shape: 'A',
      trace: SEG('A', 'B'),
      crash: { reason: 'pushWithoutNavigationController', objectId: 'segueB' },
    });
  });

  test('34: an unknown identifier crashes before prepare', () => {
    expect(play(stack, [{ perform: 'typo' }])).toMatchObject({
      shape: 'N[A]',
      trace: '',
      crash: { reason: 'unknownSegue', objectId: 'A' },
    });
  });

  test('35: a segue action that returns nil falls back to init(coder:)', () => {
    const scenes = stack.with(
      1,
      scene('A', button('show', 'B', 'destinationCreationSelector="make:"')),
    );
    const run = play(scenes, ['toB'], { notes: { segues: { segueB: { actionReturns: 'nil' } } } });
    expectOutcome(
      run,
      'N[A,B]',
      'A.should A.segueAction warning B.init B.awake A.prepare A.perform',
      PUSH('A', 'B'),
    );
  });

  test("36: a relationship's action goes to the source of the outer segue", () => {
    const scenes = [
      scene('A', button('presentation', 'N')),
      navigation('N', 'B', 'destinationCreationSelector="make:"'),
      scene('B'),
    ];
    const run = play(scenes, ['toN']);
    expectOutcome(
      run,
      'A>N[B]',
      'A.should N.init A.segueAction B.init B.awake N.awake A.prepare A.perform',
      SHEET('N,B'),
    );
    expect(run.events.find(({ type }) => type === 'segueAction')?.sender).toBe('toN');
    expect(run.events.find(({ type }) => type === 'prepare')).toMatchObject({
      source: 'A',
      destination: 'N',
      sender: 'toN',
    });
  });
});

describe('SegueCoordinator', () => {
  test('37: push over an unwrapped modal runs the closure and moves nothing', () => {
    const run = play(
      [navigation('N', 'A'), ...sheet, scene('C')],
      ['toB', { call: 'coordinator.push("C")' }],
    );
    expectOutcome(run, 'N[A]>B', 'C.init C.awake C.closure C.deinit');
  });

  test('38: unwindToFirst dismisses, pops and completes', () => {
    const scenes = [
      ...stack.with(2, scene('B', button('presentation', 'N2'))),
      navigation('N2', 'C'),
      scene('C'),
    ];
    const run = play(scenes, [
      'toB',
      'toN2',
      { call: 'coordinator.unwindToFirst(type: AVC.self)' },
    ]);
    expectOutcome(
      run,
      'N[A]',
      'A.dismiss N2.wD C.wD N2.dD C.dD N.pop A.completion',
      POP('B', 'A'),
      'N2.deinit C.deinit',
    );
  });
});
