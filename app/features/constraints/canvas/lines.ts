import { ALONG, type Axis, type End, type Measure } from '../../../../src/layout';
import type { Rect } from '../../../../src/storyboard';

/** A straight piece that runs along `axis`, at `across` on the other one. In the scene's points. */
export interface Segment {
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
  readonly across: number;
}

export interface Figure {
  /** A gap or a size has ticks at its ends. An alignment runs along what it lines up. */
  readonly kind: 'gap' | 'size' | 'alignment';
  readonly line: Segment;
  /** A line from the gap's end to a view that the gap's own line misses. */
  readonly leader?: Segment | undefined;
}

/** In pixels: how far from its view a size is drawn, and how far an alignment runs on. */
const ASIDE = 14;
const OVERSHOOT = 14;

/** How a constraint is drawn for one of its views. */
export function figureOf(
  measure: Measure,
  viewId: string,
  frames: ReadonlyMap<string, Rect>,
  zoom: number,
): Figure | undefined {
  const { axis, ends } = measure;
  const own = ends.find((end) => end.viewId === viewId) ?? ends[0]!;
  const other = ends.find((end) => end !== own) ?? own;
  const [frame, otherFrame] = [frames.get(own.viewId), frames.get(other.viewId)];
  if (!frame || !otherFrame) return undefined;
  const crossing = ALONG[axis].across;
  const [near, far] = extentOf(frame, crossing);

  if (measure.isLength) {
    // Widths go below and heights to the left, clear of the segue handle. A ratio goes above.
    const side = own.axis === other.axis ? axis : 'horizontal';
    const [from, to] = extentOf(frame, side);
    const isBelow = side === 'horizontal' && own.axis === other.axis;
    const [before, after] = extentOf(frame, ALONG[side].across);
    const across = isBelow ? after + ASIDE / zoom : before - ASIDE / zoom;
    return { kind: 'size', line: { axis: side, from, to, across } };
  }

  const [here, there] = [positionOf(own, frame), positionOf(other, otherFrame)];
  const [otherNear, otherFar] = extentOf(otherFrame, crossing);
  if (Math.abs(here - there) < 0.75) {
    const isInside = otherNear <= near && otherFar >= far;
    const [from, to] = isInside
      ? [near, far]
      : [Math.min(near, otherNear), Math.max(far, otherFar)];
    const more = ((own.share === 0.5 ? 2 : 1) * OVERSHOOT) / zoom;
    return {
      kind: 'alignment',
      line: { axis: crossing, from: from - more, to: to + more, across: here },
    };
  }

  const [overlapNear, overlapFar] = [Math.max(near, otherNear), Math.min(far, otherFar)];
  const faces = overlapNear <= overlapFar;
  const across = faces ? (overlapNear + overlapFar) / 2 : (near + far) / 2;
  const [from, to] = [Math.min(across, otherFar), Math.max(across, otherNear)];
  return {
    kind: 'gap',
    line: { axis, from: Math.min(here, there), to: Math.max(here, there), across },
    leader: faces ? undefined : { axis: crossing, from, to, across: there },
  };
}

export function rectOfSegment({ axis, from, to, across }: Segment): Rect {
  return axis === 'horizontal'
    ? { x: from, y: across, width: to - from, height: 0 }
    : { x: across, y: from, width: 0, height: to - from };
}

/** The parts of a line that cross none of some views. */
export function freeParts(line: Segment, views: readonly Rect[]): Segment[] {
  return views.reduce(
    (parts, view) => {
      const [near, far] = extentOf(view, ALONG[line.axis].across);
      if (line.across < near || line.across > far) return parts;
      const [start, end] = extentOf(view, line.axis);
      return parts
        .flatMap((part) => [
          { ...part, to: Math.min(part.to, start) },
          { ...part, from: Math.max(part.from, end) },
        ])
        .filter(({ from, to }) => to > from);
    },
    [line],
  );
}

function extentOf(frame: Rect, axis: Axis): [number, number] {
  const { start, length } = ALONG[axis];
  return [frame[start], frame[start] + frame[length]];
}

function positionOf({ axis, share, offset }: End, frame: Rect): number {
  const { start, length } = ALONG[axis];
  return frame[start] + share * frame[length] + offset;
}
