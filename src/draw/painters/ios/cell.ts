import { centerOf, rect } from '../../../layout/rects';
import { systemFont } from '../../../layout/text/font';
import type { ViewBox } from '../../../layout/types';
import { keyed, stringValue, type Rect } from '../../../storyboard/values';
import { leading, valueOf, type PaintContext, type Painting } from '../../context';
import { box, centered, inset, stroked, type Nodes } from '../../shapes';
import { system } from '../../style/colors';
import { pictureOf, symbol } from '../../style/pictures';
import { alignOf, note } from '../../text/labels';
import { buttonFace } from '../button-face';

const CHEVRON_ROOM = 10.5;

/** From a cell's side to its content. */
export function cellMargin(context: PaintContext): number {
  return Math.min(context.screen.width, context.screen.height) > 375 ? 20 : 16;
}

export function tableCell(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const isChecked = valueOf(view, context);
  const stored = view.element.attributes.accessoryType;
  const type = isChecked
    ? 'checkmark'
    : isChecked === false && stored === 'checkmark'
      ? undefined
      : stored;
  return {
    role: 'cell',
    index: view.row,
    value: type === 'checkmark' || undefined,
    content: cellContent(view, context, bounds),
    overlay: accessory(type, bounds, accessoryMargin(view, context), context),
  };
}

/** Xcode sometimes stores a content view that leaves an accessory less than its usual room. */
function accessoryMargin(cell: ViewBox, context: PaintContext): number {
  const usual = cellMargin(context) + cell.safeArea.right;
  const room = cell.frame.width - (contentViewOf(cell)?.frame.width ?? 0);
  return room > CHEVRON_ROOM ? Math.min(usual, room - CHEVRON_ROOM) : usual;
}

function contentViewOf({ children }: ViewBox): ViewBox | undefined {
  return children.find((child) => child.element.attributes.key === 'contentView');
}

export function collectionCell(view: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const isCell = view.element.tag === 'collectionViewCell';
  const { customClass, reuseIdentifier } = view.element.attributes;
  const name = customClass ?? reuseIdentifier ?? '';
  const blank = box(bounds, { fill: system('quaternarySystemFill', context) }, [
    note(name, inset(bounds, 3), systemFont(11), system('systemGray', context)),
  ]);
  return { role: isCell ? 'cell' : undefined, index: view.row, content: [isEmpty(view) && blank] };
}

function isEmpty({ children }: ViewBox): boolean {
  return children.every(
    (child) => child.element.attributes.key === 'contentView' && child.children.length === 0,
  );
}

/** A list configuration's text, or the name of a cell that only code fills. */
function cellContent(view: ViewBox, context: PaintContext, bounds: Rect): Nodes {
  const { element } = view;
  const frame = inset(contentViewOf(view)?.frame ?? bounds, cellMargin(context));
  const align = alignOf(undefined, context);
  const configuration = keyed(element, 'contentConfiguration');
  if (!configuration) {
    const name = element.attributes.customClass ?? element.attributes.reuseIdentifier;
    if (!name || !isEmpty(view)) return [];
    return [note(name, frame, systemFont(15), system('systemGray2', context), align)];
  }
  const text = view.text ?? stringValue(configuration, 'text') ?? '';
  const detail = stringValue(configuration, 'secondaryText');
  const spans = [{ text, font: systemFont(17), color: system('label', context) }];
  if (detail)
    spans.push({
      text: `\n${detail}`,
      font: systemFont(13),
      color: system('secondaryLabel', context),
    });
  const picture = pictureOf(configuration, 'image', context, 20);
  return buttonFace(frame, context, { spans, picture, gap: 14, align, maxLines: 0 });
}

function accessory(
  type: string | undefined,
  bounds: Rect,
  margin: number,
  context: PaintContext,
): Nodes {
  /** A slot of the given width that ends `gap` before the margin. */
  const slot = (width: number, gap = 0): Rect =>
    leading(
      rect(bounds.width - margin - gap - width, 0, width, bounds.height),
      bounds.width,
      context,
    );
  const arrow = context.rightToLeft ? 'M3-5.5-2.5 0 3 5.5' : 'M-3-5.5 2.5 0-3 5.5';
  const chevron = stroked(arrow, centerOf(slot(8)), system('tertiaryLabel', context), 2);
  const info = (frame: Rect): Nodes[number] =>
    box(frame, { role: 'accessory', label: 'More info' }, [
      symbol('info.circle', centered({ ...frame, x: 0 }, 25), context.tint),
    ]);
  switch (type) {
    case 'disclosureIndicator':
      return [chevron];
    case 'checkmark':
      return [stroked('M-6.5 .5-2 6 6.5-6', centerOf(slot(18)), context.tint, 2.2)];
    case 'detailButton':
      return [info(slot(32, -5))];
    case 'detailDisclosureButton':
      return [info(slot(32, 12)), chevron];
    default:
      return [];
  }
}
