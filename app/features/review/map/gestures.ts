import type { Point } from '../../../../src/storyboard';
import { moved, zoomed } from './camera';
import type { Camera } from './camera';

const DRAG_THRESHOLD = 6;

/** Lets drags, pinches and the wheel move a camera, until `signal` ends it. */
export function listenForGestures(
  element: HTMLElement,
  move: (change: (camera: Camera) => Camera) => void,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, Point>();
  let travelled = 0;
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { x, y } = element.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  };

  const onDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    if (pointers.size === 0) travelled = 0;
    pointers.set(event.pointerId, pointOf(event));
  };
  const onMove = (event: PointerEvent): void => {
    const [from, to] = [pointers.get(event.pointerId), pointOf(event)];
    if (!from) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, to);
    travelled += distance(from, to);
    if (other)
      move((camera) => zoomed(camera, distance(to, other) / (distance(from, other) || 1), other));
    else move((camera) => moved(camera, to.x - from.x, to.y - from.y));
  };
  const onUp = ({ pointerId }: PointerEvent): void => void pointers.delete(pointerId);
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    // A pinch on a trackpad comes as a wheel with Control held.
    const factor = 2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 100);
    const at = pointOf(event);
    move((camera) =>
      event.ctrlKey || event.metaKey
        ? zoomed(camera, factor, at)
        : moved(camera, -event.deltaX, -event.deltaY),
    );
  };
  const dropClickOfDrag = (event: MouseEvent): void => {
    if (event.detail > 0 && travelled > DRAG_THRESHOLD) event.stopPropagation();
  };

  element.addEventListener('pointerdown', onDown, { signal });
  element.addEventListener('wheel', onWheel, { signal, passive: false });
  element.addEventListener('click', dropClickOfDrag, { signal, capture: true });
  addEventListener('pointermove', onMove, { signal });
  addEventListener('pointerup', onUp, { signal });
  addEventListener('pointercancel', onUp, { signal });
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
