import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { setAttribute } from '../edit/set-attribute';
import { layoutProblems } from './problems';
import {
  constraints,
  controller,
  file,
  frame,
  framesOf,
  sceneAt,
  subviews,
  view,
} from './testing/scenes';

const PLACED = ['a.leading = root.leading +10', 'a.top = root.top +100', 'a.height = 50'];

function withRules(...rules: string[]) {
  const views = subviews(view('view', 'a', '', frame(10, 100, 200, 50)));
  const storyboard = file([controller(frame(0, 0, 393, 852) + views + constraints(...rules))]);
  return {
    problems: layoutProblems(storyboard, sceneAt(storyboard)),
    frame: framesOf(storyboard).a,
  };
}

describe('layoutProblems', () => {
  it('says nothing about a sound scene', () => {
    expect(withRules('a.width = 200', ...PLACED).problems).toEqual([]);
  });

  it('gives the same answer, unsolved, after an edit to another scene', () => {
    const other = '<viewController id="other" sceneMemberID="viewController"/>';
    const before = file([controller(subviews(view('view', 'a')) + constraints(...PLACED)), other]);
    const after = setAttribute(before, 'other', 'title', 'Renamed');
    expect(layoutProblems(after, sceneAt(after))).toBe(layoutProblems(before, sceneAt(before)));
  });

  it.each([
    [['a.width = 80', 'a.width = 200'], 'c0'],
    [['a.width = 200', 'a.width >= 300'], 'c1'],
    [['a.width = 200', 'a.leading = safe.leading +10', 'a.leading = safe.leading +70'], 'c2'],
  ])('breaks the one of %j that the stored frame does not meet', (rules, constraintId) => {
    expect(withRules(...rules, ...PLACED)).toMatchObject({
      frame: [10, 100, 200, 50],
      problems: [{ kind: 'conflicting', viewId: 'a', constraintId }],
    });
  });

  it('keeps the stored frame where constraints leave it open, and says so', () => {
    expect(withRules(...PLACED)).toMatchObject({
      frame: [10, 100, 200, 50],
      problems: [{ kind: 'ambiguous', viewId: 'a', message: expect.stringContaining('width') }],
    });
  });

  it('finds a stored frame that misses a constraint', () => {
    expect(withRules('a.width = 150', ...PLACED).problems).toMatchObject([
      { kind: 'misplaced', constraintId: 'c0', message: expect.stringContaining('50 pt') },
    ]);
  });

  it('gives finite frames for any constraints at all', () => {
    const anchor = fc
      .tuple(
        fc.constantFrom('a', 'b', 'c', 'root', 'safe', 'top', 'gone'),
        fc.constantFrom(
          'top',
          'bottom',
          'leading',
          'trailingMargin',
          'width',
          'height',
          'centerX',
          'baseline',
          'nonsense',
        ),
      )
      .map((parts) => parts.join('.'));
    const rule = fc
      .tuple(
        anchor,
        fc.constantFrom('=', '<=', '>='),
        anchor,
        fc.constantFrom('*1', '*0', '*1:0', '*-3', '*16:9', '*x'),
        fc.constantFrom('0', '-40', '300', '1e300'),
        fc.constantFrom('@1000', '@1000', '@999', '@250', '@-5'),
      )
      .map((parts) => parts.join(' '));
    const stack = view(
      'stackView',
      'b',
      '',
      subviews(view('label', 'c', 'text="Two words" numberOfLines="0"')),
    );
    const property = fc.property(fc.array(rule, { maxLength: 25 }), (rules) => {
      const storyboard = file([
        controller(subviews(view('scrollView', 'a'), stack) + constraints(...rules)),
      ]);
      layoutProblems(storyboard, sceneAt(storyboard));
      return Object.values(framesOf(storyboard)).flat().every(Number.isFinite);
    });
    fc.assert(property, { seed: 3, numRuns: 80 });
  });
});
