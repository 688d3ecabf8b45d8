import { rect } from '../../layout/rects';
import type { ViewBox } from '../../layout/types';
import { booleanValue } from '../../storyboard/values';
import type { PaintContext, Painting } from '../context';
import { box } from '../shapes';
import type { Nodes } from '../shapes';

/** Puts a scrolling view's content below the bars that cover it, and says how far it reaches. */
export function scrolling(view: ViewBox, content: Nodes): Painting {
  if (!view.scroll) return { clips: true, subviews: content };
  const { contentSize, inset } = view.scroll;
  const sheet = rect(inset.left, inset.top, contentSize.width, contentSize.height);
  const reach = {
    width: sheet.x + sheet.width + inset.right,
    height: sheet.y + sheet.height + inset.bottom,
  };
  const scrolls = booleanValue(view.element, 'scrollEnabled') !== false;
  return {
    clips: true,
    subviews: [box(sheet, {}, content)],
    ...(scrolls && { role: 'scroller', contentSize: reach }),
  };
}

export function scrollView(view: ViewBox, context: PaintContext): Painting {
  return scrolling(
    view,
    view.children.map((child) => context.paint(child, context)),
  );
}
