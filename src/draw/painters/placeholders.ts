import { spaceWords } from '../../base/words';
import { rect } from '../../layout/rects';
import { systemFont } from '../../layout/text/font';
import type { ViewBox } from '../../layout/types';
import { componentsOf, isDark, type Color } from '../../project/assets/color';
import type { Rect } from '../../storyboard/values';
import type { PaintContext, Painter, Painting } from '../context';
import { box, centered, filled, inset, pill, stroked, type Nodes } from '../shapes';
import { colorOf, system } from '../style/colors';
import { symbol } from '../style/pictures';
import { note } from '../text/labels';

export const QUIET_FILL: Color = '#8e8e931f';

/** An icon over a name, in the middle of a frame. The icon is dropped when room is short. */
export function iconWithName(
  icon: string | undefined,
  name: string,
  bounds: Rect,
  color: Color,
): Nodes {
  const side = Math.min(bounds.width, bounds.height);
  const size = Math.max(9, Math.min(side / 12, bounds.width > 1000 ? 40 : 17));
  const font = systemFont(size, 500);
  const middle = centered(inset(bounds, 4), bounds.width - 8, size * 1.4);
  if (side < 10) return [];
  if (!icon || side < 72) return [note(name, middle, font, color)];
  const iconSide = size * 2.8;
  return [
    symbol(icon, { ...middle, y: middle.y - iconSide * 0.62, height: iconSide }, color),
    note(name, { ...middle, y: middle.y + iconSide * 0.55 }, font, color),
  ];
}

/** A view whose looks come from code: its own background if it has one, and its class. */
export function namedPlaceholder(icon?: string): Painter {
  return ({ element, children }, context, bounds) => {
    const own = colorOf(element, 'backgroundColor', context);
    const isOpaque = own !== undefined && componentsOf(own)[3] > 0.5;
    const color =
      isOpaque && isDark(own)
        ? '#ffffff99'
        : isOpaque
          ? '#3c3c4380'
          : system('systemGray', context);
    const name = element.attributes.customClass ?? spaceWords(element.tag);
    const wash = box(bounds, { fill: QUIET_FILL, isPlaceholder: true });
    return {
      content: [wash, ...(children.length > 0 ? [] : iconWithName(icon, name, bounds, color))],
    };
  };
}

/** Streets, a park and a river, drawn in a square of 400 and scaled to cover the view. */
const MAP = {
  park: 'M28 52l96-18 14 84-98 16zM226 226l74-12 12 70-76 14z',
  water: 'M400 40c-60 30-70 90-50 150s0 130-60 210h110z',
  streets:
    'M0 42l330-56M0 148l350-62M0 256l355-56M0 345l345-58M20 400l310-50M122 0l68 400M12 0l62 400M196 0l62 400M274 0l52 330',
  highway: 'M0 300C90 270 150 210 200 160S290 60 330 0',
};

export function mapView(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const isNight = context.dark || /hybrid|satellite/i.test(view.element.attributes.mapType ?? '');
  const [land, park, water, street, highway] = isNight
    ? (['#2f3a42', '#2c4f42', '#22385c', '#4a5660', '#7b7561'] as const)
    : (['#f4f1e8', '#cfe8b8', '#a9d7f2', '#ffffff', '#fbdf9b'] as const);
  const side = Math.max(bounds.width, bounds.height);
  const at = centered(bounds, side);
  const shapes = [
    filled(MAP.park, at, park),
    stroked(MAP.streets, at, street, 5),
    stroked(MAP.highway, at, highway, 7),
    filled(MAP.water, at, water),
  ];
  return {
    fill: land,
    clips: true,
    content: shapes.map((shape) => ({ ...shape, scale: side / 400 })),
  };
}

/** The skeleton of a page: a heading, a picture and lines of text. */
export function webView(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const page = inset(rect(0, view.safeArea.top, bounds.width, bounds.height), 20, 20);
  const fill = system('tertiarySystemFill', context);
  const picture = rect(page.x, page.y + 36, page.width, Math.min(180, page.height * 0.45));
  const lines = [1, 0.94, 0.98, 0.6, 0, 0.97, 1, 0.9, 0.45].map((share, index) =>
    pill(rect(page.x, picture.y + picture.height + 20 + index * 20, page.width * share, 9), fill),
  );
  const name = view.element.attributes.customClass ?? 'Web View';
  return {
    fill: system('systemBackground', context),
    clips: true,
    content: [
      pill(rect(page.x, page.y, page.width * 0.55, 18), fill),
      box(picture, { fill, radius: 10 }),
      ...iconWithName('globe', name, picture, system('systemGray', context)),
      ...lines,
    ],
  };
}

/** Games, cameras and video: a dark stage. */
export function stage(icon: string, name: string): Painter {
  return ({ element, children }, _context, bounds) => ({
    fill: '#23262d',
    content:
      children.length > 0
        ? []
        : iconWithName(icon, element.attributes.customClass ?? name, bounds, '#9aa0ad'),
  });
}
