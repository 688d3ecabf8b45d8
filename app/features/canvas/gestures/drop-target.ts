import { findHost, type DropPosition } from '../../../../src/edit';
import { sceneRects } from '../../../../src/layout';
import { withOwners, type Located, type Point, type Rect } from '../../../../src/storyboard';
import { currentStoryboard } from '../../../state/document';
import { inScene, nearestFrame, objectsUnder, placeOf, sceneAt } from '../geometry';

export interface DropTarget {
  readonly position: DropPosition;
  readonly host: Located;
  /** What to highlight. For a bar item, that is its side of the bar. */
  readonly frame: Rect;
}

const BAR_HEIGHT = 100;

/** The object at a point that can hold a `tag`, other than the `dragged` one. */
export function dropTargetAt(tag: string, point: Point, dragged?: Located): DropTarget | undefined {
  const storyboard = currentStoryboard()!;
  const scene = sceneAt(point);
  if (!scene) return undefined;
  const draggedId = dragged?.element.attributes.id;
  const under = objectsUnder(scene, point).find(
    (located) => !withOwners(located).some(({ element }) => element.attributes.id === draggedId),
  );
  const near = under?.element.attributes.id ?? scene.id;
  const host = findHost(storyboard, tag, near);
  if (!host) return undefined;

  // Edits use the coordinates of the file's own device, even while another is previewed.
  const [shown, own, { x, y }] = [
    placeOf(scene),
    sceneRects(storyboard).get(scene.id)!,
    inScene(scene, point),
  ];
  const at = { x: (x * own.width) / shown.width, y: (y * own.height) / shown.height };
  const isInTitleBar = tag === 'barButtonItem' && host.element.tag !== 'toolbar';
  const half = shown.width / 2;
  const frame = isInTitleBar
    ? { x: shown.x + (x < half ? 0 : half), y: shown.y, width: half, height: BAR_HEIGHT }
    : nearestFrame(host);
  return { position: { near, at }, host, frame };
}
