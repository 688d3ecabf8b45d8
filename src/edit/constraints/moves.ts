import { layoutScene } from '../../layout/layout-scene';
import { naturalSize } from '../../layout/measure-constraints';
import { layoutProblems } from '../../layout/problems';
import { addRects, RECT_SIDES } from '../../layout/rects';
import type { Located, Scene } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { rectValue } from '../../storyboard/values';
import type { Rect } from '../../storyboard/values';
import { isPlacedByConstraints } from './placing';

/** One view's part in a move or a resize. */
export interface Move {
  readonly id: string;
  readonly view: Located;
  readonly change: Rect;
  /** The frame that the canvas should show afterwards, and the one to store for that. */
  readonly wanted: Rect;
  readonly stored: Rect;
  /** Its solved frame before, and what must be added to that. */
  readonly solved: Rect;
  readonly solvedChange: Rect;
  readonly wasMisplaced: boolean;
}

/** How far our solution may be from Xcode's without either being wrong. */
const ESTIMATE = 1.5;

/**
 * A difference between our solution and the stored frame is treated as our error and preserved, so
 * that constants change by exactly the distance moved. In a scene with misplaced views the
 * difference is real.
 */
export function movesIn(
  storyboard: Storyboard,
  scene: Scene,
  changes: ReadonlyMap<string, Rect>,
): Move[] {
  const shownFrames = layoutScene(storyboard, scene).frames;
  const solvedFrames = layoutScene(storyboard, scene, { solve: true }).frames;
  return [...changes].flatMap(([id, change]): Move[] => {
    const view = scene.objects.get(id)!;
    const [shown, solved] = [shownFrames.get(id), solvedFrames.get(id)];
    if (!shown || !solved) return [];
    const wanted = addRects(shown, change);
    const stored = addRects(rectValue(view.element, 'frame') ?? shown, change);
    // A frame that was stored for another screen or cell width is not the one that is shown.
    const showsStored = RECT_SIDES.every((side) => stored[side] === wanted[side]);
    const isOff = (side: keyof Rect): boolean =>
      showsStored && Math.abs(shown[side] - solved[side]) > ESTIMATE;
    const wasMisplaced =
      RECT_SIDES.some(isOff) &&
      isPlacedByConstraints(view) &&
      layoutProblems(storyboard, scene).some(({ kind }) => kind === 'misplaced');

    const along = (start: 'x' | 'y', length: 'width' | 'height'): [number, number] => {
      // A size that the user sets is no longer an estimate.
      const isSet = change[length] !== 0;
      if (!wasMisplaced && !(isSet && isOff(length))) return [change[start], change[length]];
      const natural = naturalSize(storyboard, scene, id)[length] ?? Infinity;
      const fitsContent = !isSet && Math.abs(natural - solved[length]) <= ESTIMATE;
      return [wanted[start] - solved[start], fitsContent ? 0 : wanted[length] - solved[length]];
    };
    const [[x, width], [y, height]] = [along('x', 'width'), along('y', 'height')];
    const solvedChange = { x, y, width, height };
    return [{ id, view, change, wanted, stored, solved, solvedChange, wasMisplaced }];
  });
}

export function isResize({ change }: Move): boolean {
  return change.width !== 0 || change.height !== 0;
}

/** A label that is made narrower may grow taller, so an axis that is not touched is left to the solver. */
export function sidesToCheck({ solvedChange }: Move): (keyof Rect)[] {
  const along = (...sides: (keyof Rect)[]): (keyof Rect)[] =>
    sides.some((side) => solvedChange[side] !== 0) ? sides : [];
  return [...along('x', 'width'), ...along('y', 'height')];
}
