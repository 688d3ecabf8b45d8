import { componentsOf } from '../project/assets/color';
import type { Color } from '../project/assets/color';
import type { Point } from '../storyboard/values';
import type { BoxNode, Drawing, DrawingNode, TextRun } from './drawing';
import { contains, movedBy, placedNodes, replaceNodes } from './object-frames';
import type { Placed } from './object-frames';

/** Both white and black can be read on it. */
const MIDDLE_GRAY: Color = '#8a8f99';
/** The smallest difference in any channel that still shows. */
const FAINTEST = 0.14;

/**
 * Text is often coloured for a backdrop that only code or a missing image supplies. Where it would
 * vanish into one of our stand-ins, the stand-in turns grey. Where it would vanish into the file's
 * own colours, it turns grey itself if `mayRecolor`; otherwise that is left for the user to see.
 */
export function keepTextVisible(drawing: Drawing, mayRecolor: boolean): Drawing {
  const placed = placedNodes(drawing);
  const changes = new Map<DrawingNode, DrawingNode>();
  placed.forEach(({ node, origin, parents }, index) => {
    if (node.kind !== 'text' || !node.runs[0]) return;
    const run = node.runs[0];
    if (!vanishes(run, parents)) return;
    const point = { x: origin.x + run.x + run.width / 2, y: origin.y + run.y - run.font.size / 3 };
    const behind = placed
      .slice(0, index)
      .filter((other) => covers(other, point))
      .map((other) => other.node);
    const lastSolid = behind.findLastIndex(
      (other) => other.kind === 'image' || alphaOf(other) === 1,
    );
    const layers = behind.slice(Math.max(0, lastSolid));
    if (!layers.every((layer) => layer.kind === 'box') || !vanishes(run, layers)) return;
    const standIn = layers.findLast((layer) => layer.isStandIn);
    if (standIn) changes.set(standIn, { ...standIn, fill: MIDDLE_GRAY });
    else if (mayRecolor)
      changes.set(node, {
        ...node,
        runs: node.runs.map((each) => ({ ...each, color: MIDDLE_GRAY })),
      });
  });
  return replaceNodes(drawing, changes);
}

function covers({ node, origin, clip }: Placed, point: Point): boolean {
  const isPainted = node.kind === 'image' || (node.kind === 'box' && node.fill && !node.hidden);
  return (
    Boolean(isPainted) &&
    'frame' in node &&
    contains(clip, point) &&
    contains(movedBy(node.frame, origin), point)
  );
}

function alphaOf(node: DrawingNode): number {
  return node.kind === 'box' && node.fill ? componentsOf(node.fill)[3] * (node.opacity ?? 1) : 0;
}

function vanishes({ color }: TextRun, layers: readonly BoxNode[]): boolean {
  const ink = componentsOf(color);
  const backdrop = layers.reduce(
    (below, layer) => {
      const [above, alpha] = [componentsOf(layer.fill ?? color), alphaOf(layer)];
      return below.map((value, channel) => value + (above[channel]! - value) * alpha);
    },
    [1, 1, 1],
  );
  return (
    ink[3] > 0.1 && backdrop.every((value, channel) => Math.abs(value - ink[channel]!) < FAINTEST)
  );
}
