import { centerOf, rect } from '../../../layout/rects';
import type { ViewBox } from '../../../layout/types';
import { faded, type Color } from '../../../project/assets/color';
import { numberValue, type Rect } from '../../../storyboard/values';
import { leading, type PaintContext, type Painting } from '../../context';
import { centered, pill, round, stroked, type Nodes } from '../../shapes';
import { colorOf, system, WHITE } from '../../style/colors';
import { numberOf, shareOf } from '../common';

export function progressView(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const { element } = view;
  const done = {
    ...bounds,
    width: bounds.width * shareOf(numberOf(view, context, 'progress') ?? 0),
  };
  return {
    content: [
      pill(bounds, colorOf(element, 'trackTintColor', context) ?? system('systemFill', context)),
      pill(
        leading(done, bounds.width, context),
        colorOf(element, 'progressTintColor', context) ?? context.tint,
      ),
    ],
  };
}

export function spinner(bounds: Rect, diameter: number, color: Color): Nodes {
  return Array.from({ length: 8 }, (_, spoke) => {
    const angle = (spoke * Math.PI) / 4;
    const at = (share: number): string =>
      `${round(Math.sin(angle) * diameter * share)} ${round(-Math.cos(angle) * diameter * share)}`;
    const path = `M${at(0.22)}L${at(0.43)}`;
    return stroked(path, centerOf(bounds), faded(color, 0.3 + spoke * 0.1), diameter / 8);
  });
}

export function activityIndicator(
  { element }: ViewBox,
  context: PaintContext,
  bounds: Rect,
): Painting {
  const { style = 'medium' } = element.attributes;
  const color =
    colorOf(element, 'color', context) ??
    (style.startsWith('white') ? WHITE : system('systemGray', context));
  return { content: spinner(bounds, /large/i.test(style) ? 37 : 20, color) };
}

const DOT_PITCH = 16;

export function pageControl(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const { element } = view;
  const room = Math.max(3, Math.floor(bounds.width / DOT_PITCH) + 1);
  const count = Math.max(0, Math.min(room, numberValue(element, 'numberOfPages') ?? 0));
  const current = numberOf(view, context, 'currentPage') ?? 0;
  const currentFill = colorOf(element, 'currentPageIndicatorTintColor', context) ?? WHITE;
  const fill = colorOf(element, 'pageIndicatorTintColor', context) ?? faded(WHITE, 0.45);
  const row = centered(bounds, count * DOT_PITCH - 9, 7);
  // The default dots are white, and need an edge to be seen on a light view.
  const border = { color: '#00000040', width: 0.75 };
  const dots = Array.from({ length: count }, (_, page) => {
    const frame = leading(rect(row.x + page * DOT_PITCH, row.y, 7, 7), bounds.width, context);
    return pill(frame, page === current ? currentFill : fill, { border });
  });
  return { content: dots };
}
