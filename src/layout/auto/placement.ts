import type { Rect } from '../../storyboard/values';
import {
  toPixels,
  type LayoutContext,
  type Placement,
  type Placements,
  type Region,
  type ViewNode,
} from '../context';
import { mapEdges, rectOfSize, type Insets } from '../rects';
import { childPadding, statedMargins } from '../views/margins';
import { flatten, isContentView } from '../views/view-tree';
import type { Model } from './model';

/** Passes safe areas and margins down through the given frames. */
export function place(
  region: Region,
  context: LayoutContext,
  frameOf: (node: ViewNode) => Rect,
): Map<ViewNode, Placement> {
  const placements = new Map<ViewNode, Placement>();
  for (const node of flatten(region.root)) {
    const parent = node.parent && placements.get(node.parent);
    const frame = parent ? frameOf(node) : rectOfSize(frameOf(node));
    const padding = parent ? childPadding(node, frame, parent, context) : region.padding;
    const isCellContent = node.parent === region.root && isContentView(node);
    const margins = isCellContent && !statedMargins(node) ? region.content?.margins : undefined;
    placements.set(node, { ...padding, margins: margins ?? padding.margins, frame });
  }
  return placements;
}

/** Reads the solved frames. As in UIKit, it is edges that land on whole pixels, not sizes. */
export function solvedPlacements(model: Model): Placements {
  const { region, context } = model;
  const round = (value: number): number => toPixels(value, context);
  const edgesOf = (node: ViewNode): Insets => {
    const { horizontal, vertical } = model.frameOf(node);
    const [left, top] = [horizontal.start.value(), vertical.start.value()];
    const [right, bottom] = [left + horizontal.length.value(), top + vertical.length.value()];
    const edges = { left, top, right, bottom };
    return mapEdges((edge) => round(edges[edge]));
  };
  const placements = place(region, context, (node) => {
    const { left, top, right, bottom } = edgesOf(node);
    const origin = edgesOf(node.parent ?? node);
    return {
      x: round(left - origin.left),
      y: round(top - origin.top),
      width: Math.max(0, round(right - left)),
      height: Math.max(0, round(bottom - top)),
    };
  });
  for (const [node, { horizontal, vertical }] of model.scrollContents) {
    const contentSize = {
      width: round(horizontal.length.value()),
      height: round(vertical.length.value()),
    };
    placements.set(node, { ...placements.get(node)!, contentSize });
  }
  return placements;
}
