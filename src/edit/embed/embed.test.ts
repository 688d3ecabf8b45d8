import { describe, expect, it } from 'vitest';
import { crowds, sceneRects } from '../../layout/canvas/scene-places';
import { seguesTo } from '../../storyboard/segues';
import { initialControllerId } from '../../storyboard/storyboard';
import { rectValue } from '../../storyboard/values';
import { textOf } from '../../testing/storyboards';
import { elementOf, idsInList, parentId, SHOP } from '../testing/sample';
import { embedInController, unembedController } from './embed-controller';
import { embedInView, unembedView } from './embed-views';

describe('embedding scenes', () => {
  it('moves incoming segues to the container, and covers no scene', () => {
    const { storyboard, id } = embedInController(SHOP, ['list'], 'navigationController');
    expect(seguesTo(storyboard, id).map((segue) => segue.id)).toEqual(['toList', 'peek', 'sheet']);
    expect(
      seguesTo(storyboard, 'list').map(({ element }) => element.attributes.relationship),
    ).toEqual(['rootViewController']);
    const rects = [...sceneRects(storyboard).values()];
    expect(rects.filter((a) => rects.some((b) => a !== b && crowds(a, b)))).toEqual([]);
  });

  it('moves the entry point, and gives each tab an item', () => {
    const { storyboard, id } = embedInController(SHOP, ['nav', 'list'], 'tabBarController');
    expect(initialControllerId(storyboard)).toBe(id);
    expect(idsInList(storyboard, id, 'connections')).toHaveLength(2);
    expect(textOf(storyboard).match(/<tabBarItem/g)).toHaveLength(3);
  });

  it('hands the entry point back on Unembed, and the tab item over on Embed', () => {
    const bare = unembedController(SHOP, 'nav').storyboard;
    expect(initialControllerId(bare)).toBe('shop');
    const { storyboard, id } = embedInController(bare, ['shop'], 'navigationController');
    expect(parentId(storyboard, 'shopTab')).toBe(id);
    expect(() => embedInController(storyboard, ['shop'], 'navigationController')).toThrow(
      'already the root',
    );
  });
});

describe('embedding views', () => {
  const frameOf = (storyboard: typeof SHOP, id: string) =>
    rectValue(elementOf(storyboard, id), 'frame');

  it('keeps them in place, with the constraints among them, and Unembed brings both back', () => {
    const { storyboard, id } = embedInView(SHOP, ['browse', 'logo'], 'view');
    expect(frameOf(storyboard, id)).toEqual({ x: 20, y: 100, width: 80, height: 90 });
    expect(frameOf(storyboard, 'browse')).toEqual({ x: 0, y: 60, width: 80, height: 30 });
    expect(parentId(storyboard, 'gap')).toBe(id);
    expect(textOf(storyboard)).not.toContain('logoLeft');

    const back = unembedView(storyboard, id).storyboard;
    expect(frameOf(back, 'browse')).toEqual(frameOf(SHOP, 'browse'));
    expect([parentId(back, 'gap'), parentId(back, 'logoOutlet')]).toEqual(['shopView', 'shop']);
  });

  it('gives a stack the axis and spacing that the views had', () => {
    const { storyboard, id } = embedInView(SHOP, ['logo', 'browse'], 'stackView');
    expect(elementOf(storyboard, id).attributes).toMatchObject({ axis: 'vertical', spacing: '20' });
    expect(textOf(storyboard)).not.toContain('<constraint ');
  });

  it('needs siblings', () => {
    expect(() => embedInView(SHOP, ['logo', 'teaLabel'], 'view')).toThrow('same superview');
  });
});
