import { contains, movedBy } from '../layout/rects';
import { componentsOf, rgbColor } from '../project/assets/color';
import type { Color } from '../project/assets/color';
import type { Point } from '../storyboard/values';
import type { BoxNode, DrawingNode, ImageNode } from './drawing';
import type { Placed } from './object-frames';

/** The fills that show at a point, back to front. Undefined where an image may be what shows. */
export function layersAt(placed: readonly Placed[], point: Point): BoxNode[] | undefined {
  const layers: BoxNode[] = [];
  for (const { node, origin, clip } of placed.toReversed()) {
    if (!isSurface(node) || !contains(clip, point) || !contains(movedBy(node.frame, origin), point))
      continue;
    if (node.kind === 'image') return undefined;
    layers.unshift(node);
    if (alphaOf(node) === 1) break;
  }
  return layers;
}

function isSurface(node: DrawingNode): node is BoxNode | ImageNode {
  return node.kind === 'image' || (node.kind === 'box' && node.fill !== undefined && !node.hidden);
}

function alphaOf({ fill, opacity = 1 }: BoxNode): number {
  return fill ? componentsOf(fill)[3] * opacity : 0;
}

/** The colour that boxes add up to, over white. */
export function blend(layers: readonly BoxNode[]): Color {
  let [red, green, blue] = [1, 1, 1];
  for (const layer of layers) {
    if (!layer.fill) continue;
    const [above, alpha] = [componentsOf(layer.fill), alphaOf(layer)];
    red += (above[0] - red) * alpha;
    green += (above[1] - green) * alpha;
    blue += (above[2] - blue) * alpha;
  }
  return rgbColor([red, green, blue]);
}
