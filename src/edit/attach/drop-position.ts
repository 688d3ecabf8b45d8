import type { Point } from '../../storyboard/values';

export type BarSlot = 'left' | 'right' | 'toolbar';

/** Where an object is to go. What is left out is chosen so that it covers nothing. */
export interface DropPosition {
  /** The object or scene that it is dropped on. `findHost` finds the nearest one that accepts it. */
  readonly near: string;
  /** Its centre, in the scene's coordinates on the file's own device. */
  readonly at?: Point | undefined;
  /** Its place among the host's children of its kind, not counting itself. */
  readonly index?: number | undefined;
  /** For a bar button item. By default the side that `at` is on. */
  readonly slot?: BarSlot | undefined;
}
