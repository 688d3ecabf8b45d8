import { insetRect } from '../../layout/insets';
import { movedBy, overlaps, rect } from '../../layout/rects';
import { systemFont } from '../../layout/text/font';
import { measureText } from '../../layout/text/measure';
import type { ViewBox } from '../../layout/types';
import type { Rect } from '../../storyboard/values';
import type { TextNode } from '../drawing';
import { inset } from '../shapes';
import { note } from '../text/labels';

const FONT = systemFont(7, 500);
const HEIGHT = 9;
/** A grey that shows, faintly, on light and dark views alike. */
const COLOR = '#8e8e93cc';
const PLAIN_HOLDERS = new Set(['view', 'customView', 'stackView']);

/** A custom view's class, in a corner that its subviews leave free. With none free it is unseen. */
export function classTag(name: string, view: ViewBox, bounds: Rect): TextNode {
  const room = inset(insetRect(bounds, view.safeArea), 5, 1);
  const width = measureText(name, FONT) + 1;
  const used = contentFrames(view);
  const corner = [room.y + room.height - HEIGHT, room.y]
    .flatMap((y) => [room.x + room.width - width, room.x].map((x) => rect(x, y, width, HEIGHT)))
    .find((frame) => !used.some((other) => overlaps(frame, other)));
  return corner && width <= room.width && 2 * HEIGHT <= room.height
    ? note(name, corner, FONT, COLOR)
    : { kind: 'text', text: name, runs: [], isCutOff: false, isNote: true };
}

/** Where a view holds something, not counting the plain views that only group things. */
function contentFrames({ children }: ViewBox): Rect[] {
  return children.flatMap((child) =>
    PLAIN_HOLDERS.has(child.element.tag) && !child.element.attributes.customClass
      ? contentFrames(child).map((frame) => movedBy(frame, child.frame))
      : [child.frame],
  );
}
