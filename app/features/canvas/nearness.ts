import { centerOf, overlaps } from '../../../src/layout';
import type { Rect } from '../../../src/storyboard';
import { visibleRect } from './camera';
import { currentGraph } from './canvas-state';

/** Scene ids, starting from the middle of the view. */
export function scenesByNearness(): { inView: string[]; beyond: string[] } {
  const view = visibleRect();
  const middle = centerOf(view);
  const distance = (place: Rect): number => {
    const { x, y } = centerOf(place);
    return Math.hypot(x - middle.x, y - middle.y);
  };
  const sorted = [...currentGraph().places]
    .map(([id, place]) => ({ id, isInView: overlaps(place, view), distance: distance(place) }))
    .toSorted((a, b) => a.distance - b.distance);
  const ids = (isInView: boolean): string[] =>
    sorted.filter((scene) => scene.isInView === isInView).map(({ id }) => id);
  return { inView: ids(true), beyond: ids(false) };
}
