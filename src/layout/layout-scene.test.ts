import { describe, expect, it } from 'vitest';
import { layoutScene, solveLayout } from './layout-scene';
import {
  constraints,
  controller,
  file,
  frame,
  framesOf,
  sceneAt,
  solve,
  subviews,
  view,
} from './testing/scenes';

const A = view('view', 'a');
const B = view('view', 'b');
const edges = (id: string, to: string, suffix = '') =>
  ['top', 'leading', 'bottom', 'trailing'].map((edge) => `${id}.${edge} = ${to}.${edge}${suffix}`);

describe('constraints', () => {
  const filling = subviews(A) + constraints(...edges('a', 'safe'));

  it('follow the safe area of each device', () => {
    expect(solve(filling).a).toEqual([0, 59, 393, 759]);
    expect(solve(filling, { device: 'retina4_7' }).a).toEqual([0, 20, 375, 647]);
    expect(solve(filling, { orientation: 'landscape' }).a).toEqual([59, 0, 734, 372]);
    expect(solve(filling, { device: 'ipad11_0rounded' }).a).toEqual([0, 24, 834, 1150]);
  });

  it('follow margins, the readable width and the old guides', () => {
    const inMargins = subviews(A) + constraints(...edges('a', 'root', 'Margin'));
    expect(solve(inMargins, { device: 'retina4_7' }).a).toEqual([16, 20, 343, 647]);
    const readable = controller(inMargins).replace(
      'id="root"',
      'layoutMarginsFollowReadableWidth="YES" id="root"',
    );
    expect(framesOf(file([readable]), { device: 'ipad12_9' }).a).toEqual([176, 20, 672, 1346]);
    const guided = constraints('a.top = top.bottom', 'bottom.top = a.bottom +10');
    expect(solve(subviews(A) + guided).a).toEqual([0, 59, 0, 749]);
  });

  it('give a subview the part of the safe area that reaches it', () => {
    const outer = view(
      'view',
      'a',
      '',
      `${subviews(B)}<viewLayoutGuide key="safeArea" id="inner"/>`,
    );
    const rules = constraints('a.top = root.top +9', 'a.height = 200', 'b.top = inner.top');
    expect(solve(subviews(outer) + rules).b![1]).toBe(50);
  });

  it.each(['0.5', '1:2', '1/2'])('read the multiplier %s', (multiplier) => {
    const rules = constraints(
      'a.width = 100',
      `a.height = a.width *${multiplier}`,
      `a.centerY = root.centerY *${multiplier}`,
    );
    expect(solve(subviews(A) + rules).a).toEqual([0, 188, 100, 50]);
  });

  it('let one higher priority beat several lower ones, within inequalities', () => {
    const lower = Array.from({ length: 5 }, () => 'a.width = 10 @750');
    expect(
      solve(subviews(A) + constraints('a.width = 300 @751', 'a.width <= 200', ...lower)).a![2],
    ).toBe(200);
  });

  it('mirror leading and trailing, but not left and right', () => {
    const rules = constraints(
      'a.leading = root.leading +10',
      'a.width = 50',
      'b.left = root.left +10',
    );
    const { a, b } = solve(subviews(A, B) + rules, { rightToLeft: true });
    expect([a![0], b![0]]).toEqual([333, 10]);
  });

  it('take their size class variations', () => {
    const varied = `${subviews(A, B)}${constraints('a.width = 100', 'a.width = 400', 'b.width = 5')}
      <variation key="default"><mask key="constraints"><exclude reference="c1"/></mask></variation>
      <variation key="widthClass=regular">
        <mask key="constraints"><exclude reference="c0"/><include reference="c1"/></mask>
        <mask key="subviews"><exclude reference="b"/></mask>
      </variation>`;
    expect(solve(varied)).toMatchObject({ a: [0, 0, 100, 0], b: [0, 0, 5, 0] });
    expect(solve(varied, { device: 'ipad9_7' })).toEqual({
      root: [0, 0, 768, 1024],
      a: [0, 0, 400, 0],
    });
  });

  it('size a scroll view’s content by its edges, and leave its frame alone', () => {
    const inside = constraints(
      ...edges('a', 'scroll'),
      'a.width = scroll.width',
      'a.height = 2000',
    );
    const scroll = view('scrollView', 'scroll', '', subviews(A) + inside);
    const storyboard = file([
      controller(subviews(scroll) + constraints(...edges('scroll', 'root'))),
    ]);
    const [box] = layoutScene(storyboard, sceneAt(storyboard)).root!.children;
    expect(box!.frame.height).toBe(852);
    expect(box!.scroll).toMatchObject({
      contentSize: { width: 393, height: 2000 },
      inset: { top: 59 },
    });
  });
});

describe('content', () => {
  it('stretches the label that hugs less', () => {
    const labels = subviews(
      view('label', 'a', 'text="Label" horizontalHuggingPriority="252"'),
      view('label', 'b', 'text="Label" horizontalHuggingPriority="251"'),
    );
    const row = constraints(
      'a.leading = root.leading',
      'b.leading = a.trailing',
      'b.trailing = root.trailing',
    );
    // Xcode gives its default label a width of 41.33 at this scale.
    expect(Math.abs(solve(labels + row).a![2]! - 41.33)).toBeLessThan(1);
  });

  it('grows a label by whole lines, up to its limit', () => {
    const heightWith = (lines: number) => {
      const label = view('label', 'a', `text="Several Several Several" numberOfLines="${lines}"`);
      return Math.round(solve(subviews(label) + constraints('a.width = 70')).a![3]!);
    };
    expect([1, 2, 0].map(heightWith)).toEqual([20, 41, 61]);
  });

  it('does not trust a stored size that the text has outgrown', () => {
    const label = view('label', 'a', 'text="A much longer text than before"', frame(0, 0, 42, 21));
    expect(solve(subviews(label) + constraints('a.top = root.top')).a![2]).toBeGreaterThan(200);
  });

  it('sizes an image view by the size that the file caches', () => {
    const scene = controller(
      subviews(view('imageView', 'a', 'image="map"')) + constraints('a.top = root.top'),
    );
    const tail = '<resources><image name="map" width="120" height="80"/></resources>';
    expect(framesOf(file([scene], { tail })).a).toEqual([0, 0, 120, 80]);
  });
});

describe('stack views', () => {
  const stack = (attributes: string, rules: string[], middle = '', options = {}) => {
    const views = subviews(A, view('view', 'b', middle), view('view', 'c'));
    const size = constraints('stack.width = 320', 'stack.height = 100', ...rules);
    const { a, b, c } = solve(
      subviews(view('stackView', 'stack', attributes, views)) + size,
      options,
    );
    return [a, b, c];
  };

  it('fill equally, in either direction', () => {
    const frames = [
      [0, 0, 100, 100],
      [110, 0, 100, 100],
      [220, 0, 100, 100],
    ];
    expect(stack('distribution="fillEqually" spacing="10"', [])).toEqual(frames);
    expect(stack('distribution="fillEqually" spacing="10"', [], '', { rightToLeft: true })).toEqual(
      frames.toReversed(),
    );
  });

  it('space equally and align across', () => {
    const sizes = ['a', 'b', 'c'].flatMap((id) => [`${id}.height = 20`, `${id}.width = 40`]);
    expect(stack('axis="vertical" distribution="equalSpacing" alignment="center"', sizes)).toEqual([
      [140, 0, 40, 20],
      [140, 40, 40, 20],
      [140, 80, 40, 20],
    ]);
  });

  it('close up around a hidden view', () => {
    const [a, , c] = stack(
      'distribution="fillEqually" spacing="20"',
      ['b.width = 70'],
      'hidden="YES"',
    );
    expect([a, c]).toEqual([
      [0, 0, 150, 100],
      [170, 0, 150, 100],
    ]);
  });
});

describe('autoresizing', () => {
  const sprung = (mask: string) =>
    `${frame(0, 0, 393, 852)}${subviews(`<view id="a">${frame(20, 800, 353, 40)}<autoresizingMask key="autoresizingMask" ${mask}/></view>`)}`;

  it('stretches and slides by springs and struts', () => {
    expect(solve(sprung('widthSizable="YES" flexibleMinY="YES"'), { device: 'ipad9_7' }).a).toEqual(
      [20, 972, 728, 40],
    );
    expect(solve(sprung(''), { device: 'ipad9_7' }).a).toEqual([20, 800, 353, 40]);
  });

  it('follows a device that was changed without the frames', () => {
    const storyboard = file([controller(sprung('widthSizable="YES"'))], { device: 'retina4_7' });
    expect(framesOf(storyboard)).toEqual({ root: [0, 0, 375, 667], a: [20, 800, 335, 40] });
  });
});

describe('stored frames', () => {
  const moved =
    subviews(view('view', 'a', '', frame(5, 5, 10, 10))) +
    constraints('a.leading = root.leading +30');
  const storyboard = file([controller(frame(0, 0, 393, 852) + moved)]);

  it('are shown on the file’s own device, but not by solveLayout', () => {
    expect(layoutScene(storyboard, sceneAt(storyboard)).frames.get('a')!.x).toBe(5);
    expect(
      layoutScene(storyboard, sceneAt(storyboard), { device: 'retina4_7' }).frames.get('a')!.x,
    ).toBe(30);
    expect(framesOf(storyboard).a).toEqual([30, 5, 10, 10]);
  });

  it('names an unknown scene or device', () => {
    expect(() => solveLayout(storyboard, 'nowhere')).toThrow(/nowhere/);
    expect(() => solveLayout(storyboard, 's0', { device: 'pixel' })).toThrow(
      /no device "pixel".*retina6_12/,
    );
  });

  it('treats __proto__ as any other id', () => {
    const frames = solveLayout(
      file([controller(subviews(`<view id="__proto__">${frame(1, 2, 3, 4)}</view>`))]),
      's0',
    );
    expect(Object.entries(frames)).toContainEqual([
      '__proto__',
      { x: 1, y: 2, width: 3, height: 4 },
    ]);
  });
});

describe('other platforms', () => {
  it('measures from the bottom on macOS, and from the top for painters', () => {
    const rules = constraints('a.top = root.top +20', 'a.height = 30');
    const scene = controller(frame(0, 0, 400, 300) + subviews(view('customView', 'a')) + rules);
    const storyboard = file([scene], { runtime: 'MacOSX.Cocoa' });
    expect(framesOf(storyboard).a![1]).toBe(250);
    expect(layoutScene(storyboard, sceneAt(storyboard)).root!.children[0]!.frame.y).toBe(20);
  });

  it('stacks groups on watchOS', () => {
    const scene = `<controller id="face"><items>
      <group width="1" height="40" spacing="0.0" id="row"><items>
        <button width="0.5" height="1" id="left"/><button width="30" height="20" alignment="right" verticalAlignment="center" id="right"/>
      </items></group>
      <button width="1" height="30" verticalAlignment="bottom" id="last"/>
    </items></controller>`;
    expect(framesOf(file([scene], { runtime: 'watchKit', device: 'watch38' }))).toMatchObject({
      left: [0, 0, 68, 40],
      right: [106, 10, 30, 20],
      last: [0, 121, 136, 30],
    });
  });

  it('sets text styles larger on tvOS', () => {
    const label = view(
      'label',
      'a',
      'text="Title"',
      '<fontDescription key="fontDescription" style="UICTFontTextStyleTitle1"/>',
    );
    const scene = controller(subviews(label) + constraints('a.top = root.top'));
    expect(framesOf(file([scene], { runtime: 'AppleTV' })).a![3]).toBe(91);
  });
});
