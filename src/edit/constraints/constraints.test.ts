import { describe, expect, it } from 'vitest';
import { evenInsets } from '../../layout/rects';
import { frame, subviews, view } from '../../layout/testing/scenes';
import { mustLocate } from '../../storyboard/locate';
import { storyboardOf } from '../../testing/storyboards';
import { listOf } from '../../xml/tree';
import {
  box,
  constantIn,
  controllerWith,
  fixedBox,
  ownedBy,
  problemsIn,
  sceneWith,
  solved,
  stored,
} from '../testing/constrained';
import { elementOf, xmlOf } from '../testing/sample';
import { addConstraints } from './adding/add';
import { addMissingConstraints } from './adding/add-missing';
import { aspectRatio, centred, fixedSize, matched } from './adding/forms';
import { EDGES, pin, pinTargets } from './adding/pins';
import { retarget, setConstant, setMultiplier, setPriority, setRelation } from './change';
import { setFreeformSize } from './container-sizes';
import { clearConstraints, removeConstraints } from './remove';
import { centreInSuperview, fillSuperview, updateConstants, updateFrames } from './resolve';
import { setContentPriority, setMargins, setSpring } from './size-settings';

const loose = sceneWith([fixedBox('a', [20, 30, 160, 90]), fixedBox('b', [20, 150, 100, 50])]);
const pinned = sceneWith(
  [box('a', [20, 30, 100, 40]), box('b', [20, 80, 100, 40])],
  [
    'a.leading = safe.leading 20',
    'a.top = safe.top 30',
    'a.width = 100',
    'a.height = 40',
    'b.top = a.bottom 10',
    'b.leading = a.leading',
    'b.width = a.width',
    'b.height = 40',
  ],
);

function pinAll(storyboard, id, kind) {
  const located = mustLocate(storyboard, id);
  const pins = EDGES.flatMap((edge) =>
    pinTargets(storyboard, located, edge)
      .filter((target) => target.kind === kind)
      .map(({ anchor }) => pin(located, edge, anchor)),
  );
  return addConstraints(storyboard, pins);
}

describe('adding', () => {
  // The expected forms are the most frequent ones in the real files.
  it.each([
    [
      'safeArea',
      [
        'a leading safe leading 20',
        'a top safe top 30',
        'safe bottom a bottom 480',
        'safe trailing a trailing 220',
      ],
    ],
    [
      'superview',
      [
        'a leading root leading 20',
        'a top root top 30',
        'bottom a bottom 480',
        'trailing a trailing 220',
      ],
    ],
    [
      'margins',
      [
        'a leading root leadingMargin',
        'a top root topMargin 30',
        'bottomMargin a bottom 480',
        'trailingMargin a trailing 200',
      ],
    ],
  ])('pins to the %s as Xcode writes it', (kind, expected) => {
    const added = pinAll(loose, 'a', kind);
    expect(ownedBy(added, 'root')).toEqual(expected);
    expect(xmlOf(added, 'a')).toBe(
      '<view translatesAutoresizingMaskIntoConstraints="NO" id="a"><rect key="frame" x="20" y="30" width="160" height="90"/></view>',
    );
    const ids = listOf(elementOf(added, 'root'), 'constraints').map(
      ({ attributes }) => attributes.id,
    );
    expect(ids).toEqual(ids.toSorted());
  });

  it('pins to the layout guides of a file from before safe areas', () => {
    const old = sceneWith([fixedBox('a', [20, 30, 160, 90])], [], { oldGuides: true });
    expect(ownedBy(pinAll(old, 'a', 'safeArea'), 'root')).toEqual([
      'a top top bottom 30',
      'bottom top a bottom 480',
    ]);
  });

  it('leaves a neighbour held by its mask', () => {
    const added = pinAll(loose, 'b', 'neighbour');
    expect(ownedBy(added, 'root')).toEqual(['b top a bottom 30']);
    expect(xmlOf(added, 'a')).toMatch(/^<view id="a">.*<autoresizingMask/);
  });

  it('gives a size to the view itself, and anything else to the nearest common ancestor', () => {
    const nested = sceneWith([
      fixedBox('a', [0, 0, 200, 200], subviews(fixedBox('inner', [0, 0, 160, 90]))),
      fixedBox('b', [0, 300, 50, 50]),
    ]);
    const [inner, b] = ['inner', 'b'].map((id) => mustLocate(nested, id));
    const added = addConstraints(nested, [
      fixedSize(inner, 'width'),
      aspectRatio(nested, inner),
      centred(inner, 'horizontal', 0),
      ...matched([inner, b], 'width'),
    ]);
    expect(ownedBy(added, 'inner')).toEqual(['width 160', 'width inner height 16:9']);
    expect(ownedBy(added, 'a')).toEqual(['inner centerX a centerX']);
    expect(ownedBy(added, 'root')).toEqual(['b width inner width']);
    expect([stored(added, 'inner')[0], stored(added, 'b')[2]]).toEqual([20, 160]);
  });

  it('changes a constraint that is already there', () => {
    const a = mustLocate(pinned, 'a');
    const added = addConstraints(pinned, [pin(a, 'bottom', { item: 'b', attribute: 'top' }, 24)]);
    expect(ownedBy(added, 'root')).toHaveLength(8);
    expect([constantIn(added, 'c4'), stored(added, 'b')[1]]).toEqual(['24', 94]);
  });

  it('is refused without Auto Layout', () => {
    const old = storyboardOf([controllerWith([fixedBox('a', [0, 0, 9, 9])])]);
    expect(() => addConstraints(old, [fixedSize(mustLocate(old, 'a'), 'width')])).toThrow(
      /does not use Auto Layout/,
    );
  });
});

describe('changing', () => {
  it('a constant or multiplier stores the frames that follow', () => {
    const wider = setConstant(pinned, 'c2', '180');
    expect([stored(wider, 'a')[2], stored(wider, 'b')[2]]).toEqual([180, 180]);
    expect(stored(setMultiplier(pinned, 'c6', ' 1 / 2 '), 'b')[2]).toBe(50);
  });

  it('writes in Xcode’s order, and leaves defaults out', () => {
    const changed = setMultiplier(
      setPriority(
        setRelation(setConstant(pinned, 'c6', '4'), 'c6', 'lessThanOrEqual'),
        'c6',
        '750',
      ),
      'c6',
      '3:2',
    );
    expect(xmlOf(changed, 'c6')).toBe(
      '<constraint firstItem="b" firstAttribute="width" relation="lessThanOrEqual" secondItem="a" secondAttribute="width" multiplier="3:2" priority="750" constant="4" id="c6"/>',
    );
    const back = setMultiplier(
      setPriority(setRelation(setConstant(changed, 'c6', '0'), 'c6', 'equal'), 'c6', '1000'),
      'c6',
      '1',
    );
    expect(elementOf(back, 'c6').attributes).toEqual(elementOf(pinned, 'c6').attributes);
  });

  it('refuses what UIKit would', () => {
    expect(() => setPriority(pinned, 'c0', '1001')).toThrow(/from 1 to 1000/);
    expect(() => setConstant(pinned, 'c2', '-5')).toThrow(/from 0/);
    expect(() => setMultiplier(pinned, 'c2', '2')).toThrow(/nothing to multiply/);
    for (const typed of ['0', '1:0', 'half'])
      expect(() => setMultiplier(pinned, 'c6', typed)).toThrow(/16:9/);
  });

  it('moves a pin from the safe area to the margins', () => {
    const changed = retarget(pinned, 'c0', 'margins');
    expect(ownedBy(changed, 'root')).toContain('a leading root leadingMargin 20');
    expect(stored(changed, 'b')[0]).toBe(40);
  });
});

describe('resolving', () => {
  it('a view is held by its frame again once its last constraint goes', () => {
    expect(elementOf(removeConstraints(pinned, ['c7']), 'b').attributes.fixedFrame).toBeUndefined();
    const cleared = clearConstraints(pinned, ['b']);
    expect(ownedBy(cleared, 'root')).toHaveLength(4);
    expect(elementOf(cleared, 'b').attributes.fixedFrame).toBe('YES');
    expect(solved(cleared, 'b')).toEqual([20, 80, 100, 40]);
  });

  it('Add Missing Constraints stretches what is wide, centres what is central, and follows neighbours', () => {
    const views = [
      fixedBox('a', [20, 30, 360, 40]),
      fixedBox('b', [150, 90, 100, 50]),
      fixedBox('c', [340, 540, 40, 40]),
    ];
    const added = addMissingConstraints(sceneWith(views), ['a', 'b', 'c']);
    const size = { width: 600, height: 800 };
    expect(['a', 'b', 'c'].map((id) => solved(added, id, { size }))).toEqual([
      [20, 30, 560, 40],
      [250, 90, 100, 50],
      [540, 740, 40, 40],
    ]);
    expect(ownedBy(added, 'root')).toContain('b top a bottom 20');
    expect(addMissingConstraints(added, ['a', 'b', 'c'])).toBe(added);
  });

  it('and adds only what a half-constrained view lacks', () => {
    const half = sceneWith(
      [box('a', [20, 30, 100, 40])],
      ['a.leading = safe.leading 20', 'a.width = 100'],
    );
    expect(problemsIn(half)).toEqual(['ambiguous a']);
    const added = addMissingConstraints(half, ['a']);
    expect([ownedBy(added, 'root').length, ownedBy(added, 'a')]).toEqual([3, ['height 40']]);
    expect(problemsIn(added)).toEqual([]);
  });

  it('and resizes no ambiguous view whose frame falls short of its constraints', () => {
    const short = sceneWith(
      [box('a', [20, 400, 100, 100]), box('b', [20, 520, 100, 60])],
      [
        'a.leading = safe.leading 20',
        'a.width = 100',
        'a.height = 100',
        'b.leading = a.leading',
        'b.width = 100',
        'b.top = a.bottom 20',
        'b.bottom = safe.bottom',
      ],
    );
    const added = addMissingConstraints(short, ['a', 'b']);
    expect([solved(added, 'a'), solved(added, 'b')]).toEqual([
      [20, 420, 100, 100],
      [20, 540, 100, 60],
    ]);
  });

  it('a misplaced view goes to its constraints, or they to it', () => {
    const misplaced = sceneWith(
      [box('a', [70, 30, 100, 40], '', 'misplaced="YES"')],
      ['a.leading = safe.leading 20', 'a.top = safe.top 30', 'a.width = 100', 'a.height = 40'],
    );
    const [framed, restated] = [updateFrames(misplaced, ['a']), updateConstants(misplaced, ['a'])];
    expect([stored(framed, 'a')[0], constantIn(restated, 'c0')]).toEqual([20, '70']);
    expect([...problemsIn(framed), ...problemsIn(restated)]).toEqual([]);
  });

  it('filling and centring replace what held the view', () => {
    const filled = fillSuperview(pinned, 'a', 'superview');
    expect(stored(filled, 'a')).toEqual([0, 0, 400, 600]);
    expect(problemsIn(filled)).not.toContain('conflicting a');

    const middle = centreInSuperview(pinned, 'a');
    expect([stored(middle, 'a'), stored(middle, 'b')]).toEqual([
      [150, 280, 100, 40],
      [150, 330, 100, 40],
    ]);
    expect(problemsIn(centreInSuperview(loose, 'a'))).toEqual([]);
  });
});

describe('size settings', () => {
  it('springs are written in Xcode’s order', () => {
    expect(xmlOf(setSpring(loose, 'a', 'widthSizable', true), 'a')).toContain(
      'widthSizable="YES" flexibleMaxX="YES" flexibleMaxY="YES"',
    );
  });

  it('hugging decides which of two views stretches', () => {
    const sized = (id, x, width, hugging) =>
      view(
        'view',
        id,
        `horizontalHuggingPriority="${hugging}" placeholderIntrinsicWidth="50" placeholderIntrinsicHeight="20"`,
        frame(x, 0, width, 20),
      );
    const row = sceneWith(
      [sized('a', 0, 50, 260), sized('b', 50, 350, 255)],
      ['a.leading = root.leading', 'b.leading = a.trailing', 'root.trailing = b.trailing'],
    );
    const changed = setContentPriority(row, 'a', 'Hugging', 'horizontal', '250');
    expect([stored(changed, 'a')[2], stored(changed, 'b')[2]]).toEqual([350, 50]);
    expect(elementOf(changed, 'a').attributes.horizontalHuggingPriority).toBeUndefined();
  });

  it('margins and a freeform size move what is pinned to them', () => {
    const held = pinAll(loose, 'a', 'margins');
    expect(stored(setMargins(held, 'root', evenInsets(0, 50)), 'a')).toEqual([50, 30, 100, 90]);
    const resized = setFreeformSize(held, 'controller', { width: 500, height: 700 });
    expect([stored(resized, 'root'), stored(resized, 'a')]).toEqual([
      [0, 0, 500, 700],
      [20, 30, 260, 190],
    ]);
  });
});
