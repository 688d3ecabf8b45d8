import { centerOf, rect } from '../../../layout/rects';
import { fontOf } from '../../../layout/text/font';
import type { ViewBox } from '../../../layout/types';
import { isNo, isYes, keyed, stringValue, type Rect } from '../../../storyboard/values';
import { listOf } from '../../../xml/tree';
import { leading, valueOf, type PaintContext, type Painting } from '../../context';
import { box, centered, inset, pill, stroked } from '../../shapes';
import { colorOf, system, WHITE } from '../../style/colors';
import { symbolPicture } from '../../style/pictures';
import { alignOf, line, spansOf } from '../../text/labels';
import { setText } from '../../text/set-text';
import { buttonFace } from '../button-face';
import { bezel, macPicture } from './cells';

const SYMBOL_BY_TYPE = new Map(
  Object.entries({
    help: 'questionmark',
    disclosure: 'chevron.down',
    disclosureTriangle: 'chevron.right',
  }),
);

export function button(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const cell = keyed(view.element, 'cell');
  const { type = 'push', borderStyle, enabled, imagePosition, alignment } = cell?.attributes ?? {};
  const dimming = isNo(enabled) && { disabled: true, opacity: 0.5 };
  if (type === 'check' || type === 'radio') return { ...dimming, ...choice(view, context, bounds) };

  const isDefault = stringValue(cell, 'keyEquivalent') === '\r';
  const color = isDefault
    ? WHITE
    : (colorOf(view.element, 'contentTintColor', context) ?? system('controlText', context));
  const builtIn = SYMBOL_BY_TYPE.get(type);
  const picture = builtIn ? symbolPicture(builtIn, 10) : macPicture(cell, context);
  const showsTitle =
    !builtIn && !(picture && (imagePosition === 'only' || imagePosition === 'overlaps'));
  const spans = showsTitle ? spansOf(view, fontOf(view.element), color, context) : [];
  const isRound = type === 'help' || type === 'round';
  // A push button's frame includes room for its shadow.
  const plate = isRound
    ? centered(bounds, 20)
    : type === 'push' && bounds.height > 24
      ? rect(7, 5, bounds.width - 14, bounds.height - 12)
      : bounds;
  const look = {
    ...bezel(context),
    ...(isDefault && { fill: context.tint }),
    ...(isRound && { radius: 10 }),
  };
  const face = {
    spans,
    picture,
    tint: color,
    gap: 4,
    align: alignOf(alignment ?? 'center', context),
  };
  return {
    ...dimming,
    role: 'button',
    label: picture?.name,
    content: [
      borderStyle !== undefined && box(plate, look),
      ...buttonFace(inset(plate, 2), context, face),
    ],
  };
}

/** A check box or a radio button. */
function choice(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const { type, state, controlSize } = keyed(view.element, 'cell')?.attributes ?? {};
  const isOn = Boolean(valueOf(view, context) ?? state === 'on');
  const side = controlSize ? 12 : 14;
  const place = (frame: Rect): Rect => leading(frame, bounds.width, context);
  const well = place(rect(2, (bounds.height - side) / 2, side, side));
  const mark =
    type === 'radio'
      ? pill(centered(well, 6), WHITE)
      : stroked('M-3.2 .3-1 3 3.2-3', centerOf(well), WHITE, 1.7);
  const spans = spansOf(view, fontOf(view.element), system('controlText', context), context);
  const title = place(rect(side + 7, 0, bounds.width - side - 7, bounds.height));
  return {
    role: 'switch',
    value: isOn,
    content: [
      box(well, {
        ...bezel(context),
        radius: type === 'radio' ? side : 3,
        ...(isOn && { fill: context.tint }),
      }),
      isOn && mark,
      setText(spans, title, { align: alignOf(undefined, context), maxLines: 0 }),
    ],
  };
}

const UP_AND_DOWN = 'M-2.5-2 0-4.5 2.5-2M-2.5 2 0 4.5 2.5 2';

export function popUpButton(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const cell = keyed(view.element, 'cell');
  const items = listOf(keyed(cell, 'menu'), 'items');
  const shown =
    items.find((item) => item.attributes.id === cell?.attributes.selectedItem) ?? items[0];
  const text = stringValue(cell, 'title') ?? stringValue(shown, 'title');
  const color = system('controlText', context);
  const plate = bounds.height > 23 ? rect(2, 2, bounds.width - 5, bounds.height - 6) : bounds;
  const arrows = leading(
    centered({ ...plate, x: plate.x + plate.width - 19, width: 18 }, 15),
    bounds.width,
    context,
  );
  const title = leading(
    rect(plate.x + 7, plate.y, plate.width - 26, plate.height),
    bounds.width,
    context,
  );
  const picture = macPicture(shown, context);
  const spans = text && !picture ? [{ text, font: fontOf(view.element), color }] : [];
  return {
    role: 'button',
    content: [
      cell?.attributes.borderStyle !== undefined && box(plate, bezel(context)),
      ...buttonFace(title, context, {
        spans,
        picture,
        tint: color,
        align: alignOf(undefined, context),
        minimumScale: 0.75,
      }),
      box(arrows, { fill: context.tint, radius: 4 }),
      stroked(
        cell?.attributes.pullsDown ? 'M-3-1.5 0 1.5 3-1.5' : UP_AND_DOWN,
        centerOf(arrows),
        WHITE,
        1.4,
      ),
    ],
  };
}

export function stepper(_view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const arrows = stroked(UP_AND_DOWN, centerOf(bounds), system('controlText', context), 1.4);
  return { content: [box(centered(bounds, 13, 21), bezel(context)), arrows] };
}

export function segmentedControl(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const segments = listOf(keyed(view.element, 'cell'), 'segments');
  const track = inset(bounds, 2, 2);
  const width = track.width / segments.length;
  const color = system('controlText', context);
  const faces = segments.flatMap((segment, index) => {
    const frame = leading({ ...track, x: track.x + index * width, width }, bounds.width, context);
    const picture = macPicture(segment, context, 11);
    return [
      isYes(segment.attributes.selected) && box(frame, bezel(context)),
      ...buttonFace(inset(frame, 1, 1), context, { spans: [], picture, tint: color }),
      !picture && line(stringValue(segment, 'label') ?? '', frame, fontOf(view.element), color),
    ];
  });
  return {
    content: [box(track, { fill: system('secondarySystemFill', context), radius: 5 }), ...faces],
  };
}

export function toggle(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const isOn = Boolean(valueOf(view, context) ?? view.element.attributes.state === 'on');
  const side = bounds.height - 2;
  const knob = rect(isOn ? bounds.width - side - 1 : 1, 1, side, side);
  return {
    role: 'switch',
    value: isOn,
    content: [
      pill(bounds, isOn ? context.tint : system('systemFill', context)),
      pill(leading(knob, bounds.width, context), WHITE),
    ],
  };
}
