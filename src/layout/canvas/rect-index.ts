import { addToGroup } from '../../base/collections';
import type { Rect } from '../../storyboard/values';
import { overlaps } from '../rects';

/** Rectangles in a grid of cells, to find those at a spot without looking at all of them. */
export class RectIndex {
  readonly #cells = new Map<number, Rect[]>();
  readonly #cellSize: number;

  /** Works best when cells are about as large as the rectangles. */
  constructor(cellSize: number, rects: Iterable<Rect> = []) {
    this.#cellSize = cellSize;
    for (const rect of rects) this.add(rect);
  }

  add(rect: Rect): void {
    for (const key of this.#keysOf(rect)) addToGroup(this.#cells, key, rect);
  }

  overlapsAny(rect: Rect): boolean {
    return this.#keysOf(rect).some((key) =>
      this.#cells.get(key)?.some((other) => overlaps(rect, other)),
    );
  }

  #keysOf({ x, y, width, height }: Rect): number[] {
    const [left, top] = [Math.floor(x / this.#cellSize), Math.floor(y / this.#cellSize)];
    // A huge rectangle is only indexed near its corner, so that it cannot stall the loop.
    const columns = Math.min(64, Math.floor((x + width) / this.#cellSize) - left);
    const rows = Math.min(64, Math.floor((y + height) / this.#cellSize) - top);
    const keys: number[] = [];
    for (let column = 0; column <= columns; column++) {
      for (let row = 0; row <= rows; row++) keys.push((left + column) * 65_521 + top + row);
    }
    return keys;
  }
}
