import { keyed } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';
import type { Region } from '../auto/model';
import { NO_INSETS, evenInsets, type Insets } from '../geometry';
import type { ViewBox } from '../types';
import { readable, systemMargin } from '../views/margins';
import { buildViewTree, lengthValue, storedFrame, type ViewNode } from '../views/view-tree';
import { XCODE } from '../xcode-build';
import { builtInHeight, placeBuiltInViews } from './built-in-cell';
import type { List, Row } from './list';

const USUAL_HEIGHT = 44;

/** What each accessory takes from the content view, besides the cell's margin. */
const ACCESSORY_WIDTHS = new Map([
  ['disclosureIndicator', 10.5],
  ['checkmark', 24],
  ['detailButton', 24],
  ['detailDisclosureButton', 48],
]);

/** How far an inset-grouped table's cells stand in from its sides. */
export function sideInset({ node, placement, context }: List): number {
  if (node.element.attributes.style !== 'insetGrouped') return 0;
  return systemMargin(placement.frame.width, context) + placement.safeArea.left;
}

/** Lays out a cell at the top of its table. */
export function layoutCell(table: List, row: Row): ViewBox {
  const { cell, context } = row;
  const root = buildViewTree(cell, context);
  const { stored } = root;
  const isAsStored = table.node.stored.width === table.placement.frame.width;
  const width =
    (isAsStored ? stored.width : undefined) ?? table.placement.frame.width - 2 * sideInset(table);
  const margins = cellMargins(table, width);
  const insets = contentInsets(table, root, margins);
  const contentView = keyed(cell, 'contentView');
  const isInheriting =
    context.build >= XCODE[9] || contentView?.attributes.preservesSuperviewLayoutMargins === 'YES';
  const hasAccessory = insets.left + insets.right > 0;
  const trailing = root.rightToLeft ? 'left' : 'right';
  const inherited = hasAccessory ? { ...margins, [trailing]: 8 } : margins;
  const fixedHeight = statedHeight(table, cell);
  const region: Region = {
    root,
    size: { width, height: stored.height ?? fixedHeight ?? USUAL_HEIGHT },
    padding: { safeArea: NO_INSETS, margins },
    content: { insets, margins: isInheriting ? inherited : evenInsets(8, 8) },
  };

  const isSettled =
    stored.height !== undefined && (context.keepsStoredFrames || (isAsStored && !context.texts));
  const height =
    isSettled || fixedHeight !== undefined ? region.size.height : fittedHeight(table, row, region);
  const box = table.layoutBoxes({ ...region, size: { width, height } }, context);
  const x = (table.placement.frame.width - width) / 2;
  return {
    ...placeBuiltInViews(box, margins, context),
    frame: { x, y: 0, width, height },
    row: row.index,
  };
}

/** Undefined when the cell sizes itself. */
function statedHeight({ node }: List, cell: XmlElement): number | undefined {
  const height =
    lengthValue(cell, 'rowHeight') ?? lengthValue(node.element, 'rowHeight') ?? USUAL_HEIGHT;
  return height >= 0 ? height : undefined;
}

function fittedHeight(table: List, { cell, context }: Row, region: Region): number {
  const { width, height } = region.size;
  if (cell.attributes.textLabel) return Math.max(height, builtInHeight(cell, width - 60, context));
  const trial = { ...context, keepsStoredFrames: false, problems: [] };
  const fitted = table.layoutBoxes({ ...region, fitsHeight: true }, trial).frame.height;
  // Constraints that do not run from top to bottom let the cell collapse.
  return fitted < 20 ? height : fitted;
}

function cellMargins({ node, placement, context }: List, width: number): Insets {
  const { build } = context;
  const usual = systemMargin(placement.frame.width, context);
  const side = usual === 16 && build < XCODE[12] ? 15 : usual;
  const { style, cellLayoutMarginsFollowReadableWidth } = node.element.attributes;
  const clear = style === 'insetGrouped' ? 0 : placement.safeArea.left;
  const margins = evenInsets(build >= XCODE[26] ? 15 : 11, side + clear);
  return cellLayoutMarginsFollowReadableWidth === 'YES' ? readable(margins, width) : margins;
}

function contentInsets({ context }: List, cell: ViewNode, margins: Insets): Insets {
  const contentView = keyed(cell.element, 'contentView');
  const stored = contentView ? storedFrame(contentView) : {};
  const accessory = ACCESSORY_WIDTHS.get(cell.element.attributes.accessoryType ?? '');
  const usual =
    accessory === undefined ? 0 : accessory + (context.build < XCODE[11] ? 23 : margins.right);
  const shortfall = (side: 'width' | 'height', most: number): number | undefined => {
    const gap = (cell.stored[side] ?? NaN) - (stored[side] ?? NaN);
    return gap >= 0 && gap <= most ? gap : undefined;
  };
  const left = stored.x ?? 0;
  const right = (shortfall('width', 250) ?? usual + left) - left;
  // Before iOS 13 the separator was taken out of the content view.
  const bottom = shortfall('height', 2) ?? (context.build < XCODE[11] ? 0.5 : 0);
  return cell.rightToLeft
    ? { top: 0, left: right, bottom, right: left }
    : { top: 0, left, bottom, right };
}
