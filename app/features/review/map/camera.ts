import type { Point, Rect, Size } from '../../../../src/storyboard';

/** A point of the map is shown at `point * zoom + (x, y)`. */
export interface Camera extends Point {
  readonly zoom: number;
}

const MIN_ZOOM = 0.005;
const MAX_ZOOM = 2;
/** Room for the names and for the controls above and below, in pixels. */
const MARGIN = { side: 20, end: 80 };

export function fitting(bounds: Rect, { width, height }: Size): Camera {
  const zoom = Math.max(
    MIN_ZOOM,
    Math.min(
      1,
      (width - 2 * MARGIN.side) / bounds.width,
      (height - 2 * MARGIN.end) / bounds.height,
    ) || 1,
  );
  return centredOn(bounds, zoom, { width, height });
}

export function centredOn(rect: Rect, zoom: number, { width, height }: Size): Camera {
  return {
    zoom,
    x: width / 2 - (rect.x + rect.width / 2) * zoom,
    y: height / 2 - (rect.y + rect.height / 2) * zoom,
  };
}

/** What is under `at` stays there. */
export function zoomed(camera: Camera, factor: number, at: Point): Camera {
  const zoom = Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, camera.zoom * factor));
  const change = zoom / camera.zoom;
  return { zoom, x: at.x - (at.x - camera.x) * change, y: at.y - (at.y - camera.y) * change };
}

export function moved(camera: Camera, x: number, y: number): Camera {
  return { ...camera, x: camera.x + x, y: camera.y + y };
}

/** The part of the map that is in view. */
export function seenBy({ x, y, zoom }: Camera, { width, height }: Size): Rect {
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
}
