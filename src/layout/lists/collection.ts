import { keyed, sizeValue, type Rect, type Size } from '../../storyboard/values';
import { listOf, type XmlElement } from '../../xml/tree';
import { ALONG } from '../auto/anchors';
import { toPixels } from '../context';
import { flipHorizontally, NO_INSETS } from '../rects';
import type { ViewBox } from '../types';
import { insetsValue } from '../views/margins';
import { isWhole, lengthValue, storedFrame } from '../views/view-tree';
import { hasStaleCells, rowsOf, type List, type ListContent, type Row } from './list';

const USUAL_ITEM_SIZE: Size = { width: 50, height: 50 };

/** A flow layout. A custom layout is code that we cannot run, so its cells flow too. */
export function layoutCollection(collection: List): ListContent {
  const { node, placement, context } = collection;
  const flow = keyed(node.element, 'collectionViewLayout');
  const scrolling = flow?.attributes.scrollDirection === 'horizontal' ? 'horizontal' : 'vertical';
  const [along, across] = [ALONG[scrolling], ALONG[ALONG[scrolling].across]];
  const inset = insetsValue(flow, 'sectionInset') ?? NO_INSETS;
  const breadth = placement.frame[across.length];
  const room = breadth - inset[across.before] - inset[across.after];
  const itemSpacing = lengthValue(flow, 'minimumInteritemSpacing') ?? 10;
  const lineSpacing = lengthValue(flow, 'minimumLineSpacing') ?? 10;
  const isAsStored = node.stored[across.length] === breadth && !context.rightToLeft;

  const children: ViewBox[] = [];
  let position = 0;
  const add = (row: Row, offset: number, size: Size, start = position): void => {
    const origin = { [along.start]: start, [across.start]: toPixels(offset, context) };
    const flowed = { x: 0, y: 0, ...origin, ...size };
    const stored = storedFrame(row.cell);
    const keepsStored =
      row.index === undefined &&
      (isAsStored || context.keepsStoredFrames) &&
      !hasStaleCells(context);
    const isMirrored = context.rightToLeft && scrolling === 'vertical';
    const frame: Rect =
      keepsStored && isWhole(stored)
        ? stored
        : isMirrored
          ? flipHorizontally(flowed, breadth)
          : flowed;
    children.push({ ...collection.layoutFramedView(row.cell, frame, row.context), row: row.index });
  };
  const addSupplement = (key: string, sizeKey: string): void => {
    const cell = keyed(node.element, key);
    if (!cell) return;
    const length = sizeValue(flow, sizeKey)?.[along.length] ?? 0;
    add({ cell, context }, 0, {
      ...USUAL_ITEM_SIZE,
      [along.length]: length,
      [across.length]: breadth,
    });
    position += length;
  };

  addSupplement('sectionHeaderView', 'headerReferenceSize');
  position += inset[along.before];
  const rows = rowsOf(collection, listOf(node.element, 'cells'));
  const lines = breakIntoLines(
    rows,
    (row) => itemSize(row.cell, flow)[across.length],
    room,
    itemSpacing,
  );
  let gap = itemSpacing;
  lines.forEach((line, index) => {
    const sizes = line.map((row) => itemSize(row.cell, flow));
    const spare = sizes.reduce((left, size) => left - size[across.length], room);
    const depth = sizes.reduce((most, size) => Math.max(most, size[along.length]), 0);
    // Full lines are justified, and the last keeps their spacing. An item alone on a line is centred.
    const isFull =
      index < lines.length - 1 || spare < sizes[0]![across.length] + itemSpacing * line.length;
    if (isFull && line.length > 1) gap = spare / (line.length - 1);
    let offset = inset[across.before] + (isFull && line.length === 1 ? spare / 2 : 0);
    if (index > 0) position += lineSpacing;
    line.forEach((row, at) => {
      const size = sizes[at]!;
      add(row, offset, size, position + (depth - size[along.length]) / 2);
      offset += size[across.length] + gap;
    });
    position += depth;
  });
  position += inset[along.after];
  addSupplement('sectionFooterView', 'footerReferenceSize');
  const { width, height } = placement.frame;
  return { children, contentSize: { width, height, [along.length]: position } };
}

function itemSize(cell: XmlElement, flow: XmlElement | undefined): Size {
  return (
    sizeValue(cell, 'customSize') ??
    sizeValue(flow, 'itemSize') ??
    sizeValue(cell, 'frame') ??
    USUAL_ITEM_SIZE
  );
}

function breakIntoLines(
  rows: readonly Row[],
  breadthOf: (row: Row) => number,
  room: number,
  spacing: number,
): Row[][] {
  const lines: Row[][] = [];
  let used = Infinity;
  for (const row of rows) {
    used += spacing + breadthOf(row);
    if (used > room) {
      lines.push([]);
      used = breadthOf(row);
    }
    lines.at(-1)!.push(row);
  }
  return lines;
}
