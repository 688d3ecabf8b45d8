import { rect } from '../../../layout/rects';
import { fontOf } from '../../../layout/text/font';
import type { ViewBox } from '../../../layout/types';
import { booleanValue, isYes, keyed, stringValue, type Rect } from '../../../storyboard/values';
import type { XmlElement } from '../../../xml/tree';
import { valueOf, type PaintContext, type Painting } from '../../context';
import type { BoxStyle, Field } from '../../drawing';
import { centered, HAIRLINE, inset } from '../../shapes';
import { colorOf, system } from '../../style/colors';
import {
  paintPicture,
  pictureOf,
  shrunkTo,
  symbol,
  symbolPicture,
  type Picture,
} from '../../style/pictures';
import { alignOf, spansOf } from '../../text/labels';
import { setText } from '../../text/set-text';
import { emptyImageView, fieldText } from '../common';

/** AppKit's own images, as symbols. */
const SYSTEM_IMAGES = new Map(
  Object.entries({
    NSActionTemplate: 'ellipsis.circle',
    NSAddTemplate: 'plus',
    NSAdvanced: 'gearshape.fill',
    NSCaution: 'exclamationmark.triangle.fill',
    NSFolder: 'folder.fill',
    NSGoBackTemplate: 'chevron.left',
    NSGoForwardTemplate: 'chevron.right',
    NSGoLeftTemplate: 'chevron.left',
    NSGoRightTemplate: 'chevron.right',
    NSInfo: 'info.circle',
    NSPreferencesGeneral: 'gearshape',
    NSRefreshTemplate: 'arrow.clockwise',
    NSRemoveTemplate: 'minus',
    NSShareTemplate: 'square.and.arrow.up',
    NSSmartBadgeTemplate: 'gearshape',
    NSStopProgressFreestandingTemplate: 'xmark.circle.fill',
    NSStopProgressTemplate: 'xmark',
    NSUser: 'person.crop.circle',
  }),
);

export function macPicture(
  owner: XmlElement | undefined,
  context: PaintContext,
  pointSize = 13,
): Picture | undefined {
  const builtIn = SYSTEM_IMAGES.get(owner?.attributes.image ?? '');
  return builtIn
    ? symbolPicture(builtIn, pointSize)
    : pictureOf(owner, 'image', context, pointSize);
}

/** The raised plate of a button or a pop-up. */
export function bezel(context: PaintContext): BoxStyle {
  return {
    fill: context.dark ? '#5a5a5c' : '#ffffff',
    radius: 5,
    border: { color: '#00000024', width: HAIRLINE },
    shadow: { color: '#00000026', blur: 1, x: 0, y: 0.5 },
  };
}

/** A text field is a label unless its cell is editable or has a border. */
export function textField(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const cell = keyed(view.element, 'cell');
  const { borderStyle, alignment, lineBreakMode, usesSingleLineMode } = cell?.attributes ?? {};
  const font = fontOf(view.element);
  const color = colorOf(cell, 'textColor', context) ?? system('controlText', context);
  const align = alignOf(alignment, context);
  const spans = spansOf(view, font, color, context);
  if (!borderStyle) {
    const wraps = !lineBreakMode && !isYes(usesSingleLineMode);
    const setting = {
      align,
      vertical: 'top',
      maxLines: wraps ? 0 : 1,
      breakMode: lineBreakMode,
    } as const;
    const fill = booleanValue(cell, 'drawsBackground')
      ? colorOf(cell, 'backgroundColor', context)
      : undefined;
    return { fill, content: [setText(spans, inset(bounds, 2), setting)] };
  }
  const isSearch = view.element.tag === 'searchField';
  const indent = isSearch ? 22 : 4;
  const field: Field = {
    frame: rect(indent, 0, bounds.width - indent - 4, bounds.height),
    text: String(valueOf(view, context) ?? spans.map((span) => span.text).join('')),
    placeholder: stringValue(cell, 'placeholderString') ?? (isSearch ? 'Search' : ''),
    placeholderColor: system('placeholderText', context),
    secure: view.element.tag === 'secureTextField',
    multiline: bounds.height > 36,
    font,
    color,
    align,
  };
  return {
    role: 'field',
    field,
    fill: system('textBackground', context),
    radius: isSearch || cell?.attributes.bezelStyle === 'round' ? 5 : 0,
    border: { color: system('separator', context), width: 0.75 },
    content: [
      isSearch &&
        symbol('magnifyingglass', rect(6, 0, 13, bounds.height), system('secondaryLabel', context)),
      fieldText(field),
    ],
  };
}

export function imageView(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const picture = macPicture(keyed(view.element, 'cell'), context, bounds.height / 1.2);
  if (!picture) return emptyImageView(view, context, bounds);
  const { width, height } = shrunkTo(picture, bounds);
  const tint =
    colorOf(view.element, 'contentTintColor', context) ?? system('secondaryLabel', context);
  return { content: [paintPicture(picture, centered(bounds, width, height), context, { tint })] };
}
