import type { PointerEvent as ReactPointerEvent } from 'react';
import type { Point, Rect } from '../../../../src/storyboard';
import { trackDrag } from '../../../ui/track-drag';
import { currentZoom, panTowards, toCanvas } from '../camera';
import { clearFeedback, useInteraction } from '../canvas-state';
import { snap, type MovingLines, type SnapTargets } from './snapping';

export interface DragStep {
  readonly event: PointerEvent;
  readonly at: Point;
  /** From where the drag began. */
  readonly by: Point;
}

interface CanvasDrag {
  move(step: DragStep): void;
  drop(step: DragStep): void;
  click?(event: PointerEvent): void;
  cancel?(): void;
}

const SNAP_PIXELS = 5;
/** The delay keeps the canvas from scrolling when a drag only passes over its edge. */
const EDGE_DELAY_MS = 250;

/** A drag in canvas coordinates. The canvas scrolls while the pointer rests at its edge. */
export function dragOnCanvas(start: ReactPointerEvent, drag: CanvasDrag): void {
  const origin = toCanvas(start);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stepOf = (event: PointerEvent): DragStep => {
    const at = toCanvas(event);
    return { event, at, by: { x: at.x - origin.x, y: at.y - origin.y } };
  };
  const follow = (event: PointerEvent, delay: number): void => {
    drag.move(stepOf(event));
    clearTimeout(timer);
    timer = setTimeout(() => panTowards(event) && follow(event, 16), delay);
  };
  useInteraction.setState({ hovered: undefined });
  trackDrag(start, {
    move: (event) => follow(event, EDGE_DELAY_MS),
    drop(event) {
      // React removes the feedback after this event, so `drop` still finds it under the pointer.
      clearFeedback();
      drag.drop(stepOf(event));
    },
    click: (event) => drag.click?.(event),
    cancel() {
      clearFeedback();
      drag.cancel?.();
    },
    finish: () => clearTimeout(timer),
  });
}

/** The distance dragged, in whole points, snapped to nearby lines unless Alt is held. */
export function snapped(
  { by, event }: DragStep,
  rectAfter: (by: Point) => Rect,
  moving: MovingLines,
  snapTargets: SnapTargets,
): { by: Point; guides: Rect[] } {
  const whole = { x: Math.round(by.x), y: Math.round(by.y) };
  const pull = snap(
    rectAfter(whole),
    moving,
    event.altKey ? [] : snapTargets,
    SNAP_PIXELS / currentZoom(),
  );
  const half = (value: number): number => Math.round(value * 2) / 2;
  return {
    by: { x: half(whole.x + pull.by.x), y: half(whole.y + pull.by.y) },
    guides: pull.guides,
  };
}
