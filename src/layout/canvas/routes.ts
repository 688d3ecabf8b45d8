import { groupBy } from '../../base/collections';
import type { Point, Rect } from '../../storyboard/values';
import {
  curveBetween,
  isUpright,
  pathOf,
  pointOn,
  portOn,
  type Curve,
  type Port,
  type Side,
} from './curves';
import { RectIndex } from './rect-index';

/** An arrow to draw. `from` and `to` are keys of the places, and may be the same. */
export interface Link {
  readonly id: string;
  readonly from: string;
  readonly to: string;
}

export interface Route {
  readonly curve: Curve;
  /** SVG path data. */
  readonly path: string;
  /** Near the middle, and clear of the scenes where that can be. */
  readonly badge: Point;
}

type Sides = readonly [from: Side, to: Side];

interface End {
  readonly link: Link;
  readonly isStart: boolean;
  readonly side: Side;
  readonly own: Rect;
  readonly other: Rect;
}

const PORT_SPACING = 130;
const MIN_GAP = 24;
const BADGE_CLEARANCE = 36;
const BADGE_SPOTS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88];
const PROBES = Array.from({ length: 15 }, (_unused, index) => (index + 1) / 16);

const DETOURS: readonly Sides[] = [
  ['bottom', 'bottom'],
  ['right', 'right'],
  ['bottom', 'left'],
  ['right', 'top'],
  ['right', 'bottom'],
  ['top', 'top'],
  ['left', 'left'],
];

/** A curve for each link, such that those which share a side of a scene stay apart. */
export function routeLinks(
  links: readonly Link[],
  places: ReadonlyMap<string, Rect>,
): Map<string, Route> {
  const scenes = new RectIndex(1000, places.values());
  const ends = links.flatMap((link): End[] => {
    const [from, to] = [places.get(link.from)!, places.get(link.to)!];
    const [fromSide, toSide] = chooseSides(from, to, scenes);
    return [
      { link, isStart: true, side: fromSide, own: from, other: to },
      { link, isStart: false, side: toSide, own: to, other: from },
    ];
  });
  const ports = spreadPorts(ends);
  return new Map(
    links.map((link, index) => {
      const curve = curveBetween(ports.get(ends[2 * index]!)!, ports.get(ends[2 * index + 1]!)!);
      return [link.id, { curve, path: pathOf(curve), badge: badgeSpot(curve, scenes) }];
    }),
  );
}

/** The sides that face each other, unless another scene is in the way and a detour is clear. */
function chooseSides(from: Rect, to: Rect, scenes: RectIndex): Sides {
  if (from === to) return ['right', 'right'];
  const isClear = ([fromSide, toSide]: Sides): boolean => {
    const curve = curveBetween(portOn(from, fromSide), portOn(to, toSide));
    return !PROBES.some((t) => scenes.overlapsAny(around(pointOn(curve, t), 0)));
  };
  const facing = facingSides(from, to);
  return [facing, ...DETOURS].find(isClear) ?? facing;
}

/** Flows read across, so sideways wins whenever there is room for it. */
function facingSides(from: Rect, to: Rect): Sides {
  const dx = to.x + to.width / 2 - from.x - from.width / 2;
  const dy = to.y + to.height / 2 - from.y - from.height / 2;
  const gapAcross = Math.abs(dx) - (from.width + to.width) / 2;
  const gapDown = Math.abs(dy) - (from.height + to.height) / 2;
  if (gapAcross > MIN_GAP || gapAcross > gapDown)
    return dx > 0 ? ['right', 'left'] : ['left', 'right'];
  return dy > 0 ? ['bottom', 'top'] : ['top', 'bottom'];
}

/** Ends on one side are put in the order of where they lead, so that they do not cross. */
function spreadPorts(ends: readonly End[]): Map<End, Port> {
  const ports = new Map<End, Port>();
  const sideKey = ({ link, isStart, side }: End): string =>
    `${side} ${isStart ? link.from : link.to}`;
  for (const sharing of groupBy(ends, sideKey).values()) {
    const { own, side } = sharing[0]!;
    const [axis, extent] = isUpright(side) ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const heading = ({ other }: End): number => other[axis] + other[extent] / 2;
    const spacing = Math.min(PORT_SPACING, (own[extent] * 0.8) / sharing.length);
    sharing
      .toSorted((a, b) => heading(a) - heading(b))
      .forEach((end, index) =>
        ports.set(end, portOn(own, side, (index - (sharing.length - 1) / 2) * spacing)),
      );
  }
  return ports;
}

function badgeSpot(curve: Curve, scenes: RectIndex): Point {
  const isClear = (t: number): boolean =>
    !scenes.overlapsAny(around(pointOn(curve, t), BADGE_CLEARANCE));
  // A scene's name stands above it, so on an arrow from above the badge keeps its distance.
  const [start, , , end] = curve;
  const bias =
    end.side === start.side ? 0 : end.side === 'top' ? -0.1 : start.side === 'top' ? 0.1 : 0;
  return pointOn(curve, BADGE_SPOTS.map((t) => t + bias).find(isClear) ?? 0.5);
}

function around({ x, y }: Point, radius: number): Rect {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
}
