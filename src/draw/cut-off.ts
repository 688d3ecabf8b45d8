import { memoize } from '../storyboard/memoize';
import type { Rect } from '../storyboard/values';
import type { Drawing } from './drawing';
import { intersection, movedBy, placedNodes, textExtent } from './object-frames';
import type { Placed } from './object-frames';
import { box, inset, rect } from './shapes';

export interface CutOffText {
  /** The nearest object around the text, if it is in this scene. */
  readonly objectId: string | undefined;
  readonly text: string;
  /** What shows of it, in the drawing. */
  readonly frame: Rect;
}

const MARK = { fill: '#ff3b3026', border: { color: '#ff3b30', width: 1.5 }, radius: 3 };

/** Text that is truncated, or that runs past the side of the screen or of a view that clips it. */
export const cutOffTexts = memoize((drawing: Drawing): readonly CutOffText[] =>
  placedNodes(drawing).flatMap((placed) => {
    const { node, origin, clip, parents } = placed;
    if (
      node.kind !== 'text' ||
      node.isNote ||
      node.runs.length === 0 ||
      parents.some((parent) => parent.hidden)
    )
      return [];
    const whole = movedBy(textExtent(node), origin);
    const frame = intersection(whole, clip);
    const isClipped = frame.width > 0 && frame.width < whole.width - 2 && !scrollsSideways(placed);
    const objectId = parents.findLast((parent) => parent.objectId !== undefined)?.objectId;
    return node.isCutOff || isClipped ? [{ objectId, text: node.text, frame }] : [];
  }),
);

/** The drawing with a red outline around each text that is cut off. */
export function withCutOffMarks(drawing: Drawing): Drawing {
  const shown = cutOffTexts(drawing).filter(({ frame }) => frame.width > 0 && frame.height > 0);
  if (shown.length === 0) return drawing;
  const marks = shown.map(({ frame }) => box(inset(frame, -2, -1), MARK));
  const layer = box(rect(0, 0, drawing.width, drawing.height), { role: 'marks' }, marks);
  return { ...drawing, children: [...drawing.children, layer] };
}

function scrollsSideways({ parents }: Placed): boolean {
  return parents.some(
    ({ contentSize, frame }) => contentSize && contentSize.width > frame.width + 1,
  );
}
