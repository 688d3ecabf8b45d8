import { describe, expect, test } from 'vitest';
import { showsTabBar } from '../queries/bars';
import { IPAD, play } from '../testing/notation';
import {
  expectOutcome,
  fullScreen,
  POP,
  PUSH,
  SEG,
  SEG_TO_STACK,
  sheet,
  SHEET,
  stack,
  styleOf,
} from '../testing/scenarios';
import { button, embed, navigation, owner, scene, segue, split, tabs } from '../testing/scenes';
import { frontOf, stackOf } from '../tree';

describe('stacks and show', () => {
  test('1: show pushes', () => {
    expectOutcome(play(stack, ['toB']), 'N[A,B]', SEG('A', 'B'), PUSH('A', 'B'));
  });

  test('2: back pops, with no prepare', () => {
    expectOutcome(play(stack, ['toB', { back: true }]), 'N[A]', POP('B', 'A'));
  });

  test('3: a cancelled back swipe changes nothing', () => {
    expectOutcome(
      play(stack, ['toB', { back: true, cancelled: true }]),
      'N[A,B]',
      'B.wD A.wA A.wD A.dD B.wA B.dA',
    );
  });

  test('4: show with no container is a sheet', () => {
    const run = play(stack.slice(1), ['toB']);
    expectOutcome(run, 'A>B', SEG('A', 'B'), SHEET('B'));
    expect(styleOf(run)).toBe('pageSheet');
  });

  test('5: showing a navigation controller presents it', () => {
    const scenes = [
      navigation('N', 'A'),
      scene('A', button('show', 'N2')),
      navigation('N2', 'B'),
      scene('B'),
    ];
    expectOutcome(
      play(scenes, ['toN2']),
      'N[A]>N2[B]',
      SEG_TO_STACK('A', 'N2', 'B'),
      SHEET('N2,B'),
    );
  });

  test('6: show never crosses a presentation', () => {
    const scenes = [navigation('N', 'A'), sheet[0]!, scene('B', button('show', 'C')), scene('C')];
    expectOutcome(play(scenes, ['toB', 'toC']), 'N[A]>B>C', SEG('B', 'C'), SHEET('C'));
  });

  test("7: an embedded controller shows on its parent's stack", () => {
    const scenes = [
      navigation('N', 'A'),
      scene('A', embed('E')),
      scene('E', button('show', 'B')),
      scene('B'),
    ];
    expectOutcome(play(scenes, ['toB']), 'N[A+E,B]', SEG('E', 'B'), PUSH('A,E', 'B'));
  });
});

describe('split views', () => {
  const masterDetail = [
    split('S', 'N', 'N2'),
    navigation('N', 'A'),
    scene('A', button('showDetail', 'N3')),
    navigation('N2', 'D'),
    scene('D'),
    navigation('N3', 'B'),
    scene('B'),
  ];

  test('8: show detail with no split view is modal', () => {
    const scenes = [navigation('N', 'A'), scene('A', button('showDetail', 'B')), scene('B')];
    expectOutcome(play(scenes, ['toB']), 'N[A]>B', SEG('A', 'B'), SHEET('B'));
  });

  test('9: expanded, show detail replaces the whole secondary', () => {
    const run = play(masterDetail, ['toN3'], { device: IPAD });
    expectOutcome(
      run,
      'S(N[A],N3[B])',
      SEG_TO_STACK('A', 'N3', 'B'),
      PUSH('N2,D', 'N3,B'),
      'N2.deinit D.deinit',
    );
  });

  test('10: collapsed, it is nested in the primary stack', () => {
    expect(play(masterDetail).shape).toBe('S(N[A,N2[D]])');
    expectOutcome(play(masterDetail, [{ back: true }]), 'S(N[A])', PUSH('N2,D', 'A'));
    const run = play(masterDetail, [{ back: true }, 'toN3']);
    expectOutcome(
      run,
      'S(N[A,N3[B]])',
      SEG_TO_STACK('A', 'N3', 'B'),
      PUSH('A', 'N3,B'),
      'N2.deinit D.deinit',
    );
  });

  test("11: expanded, show replaces the source's column", () => {
    const run = play([split('S', 'A', 'D'), ...stack.slice(1), scene('D')], ['toB'], {
      device: IPAD,
    });
    expectOutcome(run, 'S(B,D)', SEG('A', 'B'), PUSH('A', 'B'), 'A.deinit');
  });
});

describe('presentations', () => {
  test('12: full screen', () => {
    expectOutcome(play(fullScreen, ['toB']), 'A>B', SEG('A', 'B'), 'B.load A.wD B.wA B.dA A.dD');
  });

  test('13: dismissing full screen', () => {
    expectOutcome(
      play(fullScreen, ['toB', { dismiss: true }]),
      'A',
      'B.dismiss B.wD A.wA A.dA B.dD B.deinit',
    );
  });

  test('14: swiping a sheet away tells the presenter nothing', () => {
    const trace = 'B.shouldDismiss B.willDismiss B.wD B.dD B.didDismiss B.deinit';
    expectOutcome(play(sheet, ['toB', { swipeDown: true }]), 'A', trace);
  });

  test('15: isModalInPresentation blocks the swipe', () => {
    const notes = { controllers: { B: { isModalInPresentation: true } } };
    expectOutcome(
      play(sheet, ['toB', { swipeDown: true }], { notes }),
      'A>B',
      'B.didAttemptToDismiss',
    );
  });

  test('16: presenting twice only warns', () => {
    const scenes = [
      scene('A', button('presentation', 'B') + button('presentation', 'C')),
      scene('B'),
      scene('C'),
    ];
    const run = play(scenes, [
      'toB',
      { call: 'AVC.performSegue(withIdentifier: "segueC", sender: nil)' },
    ]);
    expectOutcome(run, 'A>B', 'C.init C.awake A.prepare A.perform warning C.deinit');
  });

  test('17: a popover is a sheet on a phone', () => {
    const scenes = [
      scene('A', button('popoverPresentation', 'B', 'popoverAnchorView="toB"')),
      scene('B'),
    ];
    const [phone, pad] = [play(scenes, ['toB']), play(scenes, ['toB'], { device: IPAD })];
    for (const run of [phone, pad]) expectOutcome(run, 'A>B', SEG('A', 'B'), SHEET('B'));
    expect([styleOf(phone), styleOf(pad)]).toEqual(['formSheet', 'popover']);
  });
});

describe('the order of events', () => {
  const notes = { segues: { segueB: { vetoed: true } } };

  test('18: a veto stops a tap', () => {
    expectOutcome(play(stack, ['toB'], { notes }), 'N[A]', 'A.should');
  });

  test('19: performSegue does not ask', () => {
    const run = play(stack, [{ perform: 'segueB' }], { notes });
    expectOutcome(run, 'N[A,B]', 'B.init B.awake A.prepare A.perform', PUSH('A', 'B'));
  });

  test("20: a cell's segue runs before didSelectRow, which a veto does not stop", () => {
    const scenes = stack.with(
      1,
      scene('A', owner('tableViewCell', 'row', segue('segueB', 'show', 'B'))),
    );
    expectOutcome(play(scenes, ['row']), 'N[A,B]', SEG('A', 'B'), 'A.didSelectRow', PUSH('A', 'B'));
    expectOutcome(play(scenes, ['row'], { notes }), 'N[A]', 'A.should A.didSelectRow');
  });

  test("21: an embed fires as its parent's view loads", () => {
    const trace =
      'A.init A.awake A.should E.init E.awake A.prepare E.load A.load A.wA E.wA A.dA E.dA';
    expectOutcome(play([scene('A', embed('E')), scene('E')]), 'A+E', trace);
  });
});

describe('tabs', () => {
  const two = [tabs('T', 'A', 'B'), scene('A'), scene('B')];

  test('22: every tab is created, and only the first loads', () => {
    expectOutcome(
      play(two),
      'T{*A,B}',
      'T.init A.init A.awake B.init B.awake T.awake',
      SHEET('T,A'),
    );
  });

  test('23: switching', () => {
    expectOutcome(play(two, [{ tab: 1 }]), 'T{A,*B}', 'B.load B.wA A.wD A.dD B.dA');
  });

  test('24: a second tap pops to the root', () => {
    expectOutcome(play([tabs('T', 'N'), ...stack], ['toB', { tab: 0 }]), 'T{*N[A]}', POP('B', 'A'));
  });

  test('25: the tab bar stays hidden above the controller that hides it', () => {
    const hiding = scene('B', button('show', 'C'), 'hidesBottomBarWhenPushed="YES"');
    const run = play([tabs('T', 'N'), ...stack.with(2, hiding), scene('C')], ['toB', 'toC']);
    expectOutcome(run, 'T{*N[A,B,C]}', SEG('B', 'C'), PUSH('B', 'C'));
    expect(stackOf(frontOf(run.state)!).map(showsTabBar)).toEqual([true, false, false]);
  });
});
