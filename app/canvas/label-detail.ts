import { RectIndex } from '../../src/layout/rect-index';
import { seguesOf } from '../../src/storyboard/segues';
import type { Storyboard } from '../../src/storyboard/storyboard';
import type { Rect } from '../../src/storyboard/values';
import type { Graph } from './graph';

/** How much of a scene's name or a segue's badge there is room for. Absent is a dot. */
export type LabelDetail = 'full' | 'brief';

// All in pixels on screen, as the style sheets set them.
const BADGE = 22;
const LINE = 17;
const CHARACTER = 6;
const LONGEST_IDENTIFIER = 140;
/** Scenes narrower than these get no name, or the name without the class. */
const NAMED_FROM = 30;
const DETAILED_FROM = 130;

/** Gives out the room on screen: names first, then badges, then identifiers and classes. */
export function chooseLabels(
  storyboard: Storyboard,
  { places, routes }: Graph,
  zoom: number,
): Record<'sceneLabels' | 'segueLabels', Map<string, LabelDetail>> {
  const sceneLabels = new Map<string, LabelDetail>();
  const segueLabels = new Map<string, LabelDetail>();
  const taken = new RectIndex(96);
  const claim = (rect: Rect): boolean => !taken.overlapsAny(rect) && (taken.add(rect), true);
  const scaled = ({ x, y, width, height }: Rect): Rect => ({
    x: x * zoom,
    y: y * zoom,
    width: width * zoom,
    height: height * zoom,
  });

  const named = [...places]
    .map(([id, place]) => [id, scaled(place)] as const)
    .filter(([, { width }]) => width >= NAMED_FROM);
  if (named.length === 0) return { sceneLabels, segueLabels };
  const scenes = new RectIndex(256, [...places.values()].map(scaled));
  for (const [id, { x, y, width }] of named) {
    if (claim({ x, y: y - LINE - 4, width, height: LINE })) sceneLabels.set(id, 'brief');
  }
  for (const [id, { badge }] of routes) {
    const box = {
      x: badge.x * zoom - BADGE / 2,
      y: badge.y * zoom - BADGE / 2,
      width: BADGE,
      height: BADGE,
    };
    const core = { x: box.x + 5, y: box.y + 5, width: BADGE - 10, height: BADGE - 10 };
    if ((zoom > 0.2 || !scenes.overlapsAny(core)) && claim(box)) segueLabels.set(id, 'brief');
  }
  for (const { id, identifier } of seguesOf(storyboard)) {
    if (!identifier || !segueLabels.has(id)) continue;
    const { x, y } = routes.get(id)!.badge;
    const width = Math.min(LONGEST_IDENTIFIER, identifier.length * CHARACTER);
    const box = { x: x * zoom - width / 2, y: y * zoom + BADGE / 2 + 1, width, height: LINE };
    if ((zoom > 0.45 || !scenes.overlapsAny(box)) && claim(box)) segueLabels.set(id, 'full');
  }
  for (const [id, { x, y, width }] of named) {
    const box = { x, y: y - 2 * LINE - 5, width, height: LINE };
    if (width >= DETAILED_FROM && sceneLabels.has(id) && !scenes.overlapsAny(box) && claim(box)) {
      sceneLabels.set(id, 'full');
    }
  }
  return { sceneLabels, segueLabels };
}
