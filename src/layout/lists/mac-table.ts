import { sizeValue } from '../../storyboard/values';
import { listOf } from '../../xml/tree';
import type { ViewBox } from '../types';
import { lengthValue, storedFrame } from '../views/view-tree';
import type { List, ListContent } from './list';

/** An AppKit table or outline view: each column's prototype cell views, one below another. */
export function layoutMacTable({ node, placement, context, layoutFramedView }: List): ListContent {
  const spacing = sizeValue(node.element, 'intercellSpacing') ?? { width: 3, height: 2 };
  const rowHeight = lengthValue(node.element, 'rowHeight') ?? 17;
  const children: ViewBox[] = [];
  let x = spacing.width / 2;
  for (const column of listOf(node.element, 'tableColumns')) {
    const width = lengthValue(column, 'width') ?? 100;
    let y = spacing.height / 2;
    for (const cell of listOf(column, 'prototypeCellViews')) {
      const stored = storedFrame(cell);
      const frame = {
        x: stored.x ?? x,
        y: stored.y ?? y,
        width: stored.width ?? width,
        height: stored.height ?? rowHeight,
      };
      children.push(layoutFramedView(cell, frame, context));
      y = frame.y + frame.height + spacing.height;
    }
    x += width + spacing.width;
  }
  return { children, contentSize: placement.frame };
}
