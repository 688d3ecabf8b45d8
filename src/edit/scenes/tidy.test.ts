import { describe, expect, it } from 'vitest';
import { isTooClose, sceneRects } from '../../layout/canvas/scene-places';
import { centerOf } from '../../layout/rects';
import type { Storyboard } from '../../storyboard/storyboard';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards, storyboardOf, textOf } from '../../testing/storyboards';
import { SAMPLE, SHOP } from '../testing/sample';
import { moveScenes } from './move-scenes';
import { tidy } from './tidy';

function crowded(storyboard: Storyboard) {
  const rects = [...sceneRects(storyboard)];
  return rects
    .filter(([, a]) => rects.some(([, b]) => a !== b && isTooClose(a, b)))
    .map(([id]) => id);
}

describe('scene places', () => {
  it('are stored as if a scene were 600 points square, when the file names a device', () => {
    expect(centerOf(sceneRects(SHOP).get('shopScene')!)).toEqual({ x: (1000 * 375) / 600, y: 0 });
    expect(textOf(moveScenes(SHOP, new Map([['shopScene', { x: 375, y: 667 }]])))).toContain(
      '<point key="canvasLocation" x="600" y="600"/>',
    );
  });

  it('are lent to scenes that have none, and stay as others move', () => {
    const storyboard = storyboardOf(['<viewController id="a"/>', '<viewController id="b"/>']);
    expect(crowded(storyboard)).toEqual([]);
    const moved = moveScenes(storyboard, new Map([['scene-0', { x: 5000, y: 5000 }]]));
    expect(sceneRects(moved).get('scene-1')).toEqual(sceneRects(storyboard).get('scene-1'));
  });
});

describe('tidy', () => {
  it('runs a flow left to right, with tabs in their order', () => {
    const rects = sceneRects(tidy(SAMPLE));
    const lefts = ['Scn-Tb-Tab', 'Scn-Nv-Hik', 'Scn-Hk-Lst', 'Scn-Hk-Det'].map(
      (id) => rects.get(id)!.x,
    );
    expect(lefts).toEqual([...new Set(lefts)].toSorted((a, b) => a - b));
    expect(rects.get('Scn-Nv-Hik')!.y).toBeLessThan(rects.get('Scn-Pr-Pro')!.y);
  });

  it('moves only the chosen scenes, and never onto the others', () => {
    const changed = tidy(SAMPLE, ['Scn-Tb-Tab', 'Scn-Hk-Det', 'Scn-Gl-Gol']);
    expect(sceneRects(changed).get('Scn-Hk-Lst')).toEqual(sceneRects(SAMPLE).get('Scn-Hk-Lst'));
    expect(crowded(changed)).toEqual([]);
  });

  it.skipIf(!hasShared)('leaves no scene of a real file over another', () => {
    for (const { name, storyboard } of corpusStoryboards())
      expect(crowded(tidy(storyboard)), name).toEqual([]);
  });
});
