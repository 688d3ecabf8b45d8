import type { DrawOptions } from '../../src/draw/options';
import { sceneSize } from '../../src/layout/layout-scene';
import { routeLinks } from '../../src/layout/routes';
import type { Link, Route } from '../../src/layout/routes';
import { boundsOf, centerOf, rectAround, sceneRects } from '../../src/layout/scene-places';
import { scenesOf } from '../../src/storyboard/scene';
import type { Segue } from '../../src/storyboard/scene';
import { destinationScene, seguesOf } from '../../src/storyboard/segues';
import type { Storyboard } from '../../src/storyboard/storyboard';
import type { Point, Rect } from '../../src/storyboard/values';

/** Where everything is on the canvas. It keeps its identity through edits that move nothing. */
export interface Graph {
  /** By scene id. */
  readonly places: ReadonlyMap<string, Rect>;
  readonly links: readonly Link[];
  readonly routes: ReadonlyMap<string, Route>;
  readonly bounds: Rect;
  /** How much further apart a previewed device sets the scenes than the file's own. */
  readonly spread: Point;
}

export const EMPTY_GRAPH: Graph = {
  places: new Map(),
  links: [],
  routes: new Map(),
  bounds: boundsOf([]),
  spread: { x: 1, y: 1 },
};

export function graphOf(storyboard: Storyboard, options: DrawOptions, previous: Graph): Graph {
  const { places: wanted, spread } = placesOn(storyboard, options);
  const places = reusing(previous.places, wanted, sameRect);
  const links = seguesOf(storyboard).flatMap((segue) => linkOf(storyboard, segue) ?? []);
  const hasSameLinks =
    links.length === previous.links.length &&
    links.every((link, at) => sameLink(link, previous.links[at]!));
  if (places === previous.places && hasSameLinks) return previous;
  const routes = reusing(previous.routes, routeLinks(links, places), sameRoute);
  return { places, links, routes, bounds: boundsOf([...places.values()]), spread };
}

/** A preview of a drag. Only the arrows of the scenes that move are routed again. */
export function withScenesMoved(graph: Graph, sceneIds: ReadonlySet<string>, by: Point): Graph {
  const places = new Map(graph.places);
  for (const id of sceneIds) {
    const place = places.get(id)!;
    places.set(id, { ...place, x: place.x + by.x, y: place.y + by.y });
  }
  const moved = graph.links.filter(({ from, to }) => sceneIds.has(from) || sceneIds.has(to));
  const ends = new Map(
    moved.flatMap(({ from, to }) => [from, to].map((id) => [id, places.get(id)!] as const)),
  );
  return { ...graph, places, routes: new Map([...graph.routes, ...routeLinks(moved, ends)]) };
}

/** Unwinds and segues that lead nowhere have no arrow: they show under their scene. */
export function linkOf(storyboard: Storyboard, segue: Segue): Link | undefined {
  const destination = segue.kind === 'unwind' ? undefined : destinationScene(storyboard, segue);
  return destination && { id: segue.id, from: segue.scene.id, to: destination.id };
}

function placesOn(
  storyboard: Storyboard,
  { device, orientation }: DrawOptions,
): Pick<Graph, 'places' | 'spread'> {
  const own = sceneRects(storyboard);
  if (device === undefined && orientation === undefined)
    return { places: own, spread: EMPTY_GRAPH.spread };
  const resized = scenesOf(storyboard).map((scene) => ({
    id: scene.id,
    rect: own.get(scene.id)!,
    size: sceneSize(storyboard, scene, { device, orientation }),
  }));
  const growth = (side: 'width' | 'height'): number =>
    resized.reduce(
      (most, { rect, size }) => Math.max(most, size[side] / (rect[side] || size[side] || 1)),
      0,
    ) || 1;
  const spread = { x: growth('width'), y: growth('height') };
  const places = resized.map(({ id, rect, size }) => {
    const { x, y } = centerOf(rect);
    return [id, rectAround({ x: x * spread.x, y: y * spread.y }, size)] as const;
  });
  return { places: new Map(places), spread };
}

/** The new map, with the old values where they are the same; the old map if all are. */
function reusing<Value>(
  previous: ReadonlyMap<string, Value>,
  next: ReadonlyMap<string, Value>,
  isSame: (a: Value, b: Value) => boolean,
): ReadonlyMap<string, Value> {
  const isKept = ([id, value]: [string, Value]): boolean =>
    previous.has(id) && isSame(previous.get(id)!, value);
  const entries = [...next];
  if (next.size === previous.size && entries.every(isKept)) return previous;
  return new Map(
    entries.map((entry) => (isKept(entry) ? [entry[0], previous.get(entry[0])!] : entry)),
  );
}

function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

function sameLink(a: Link, b: Link): boolean {
  return a.id === b.id && a.from === b.from && a.to === b.to;
}

function sameRoute(a: Route, b: Route): boolean {
  return a.path === b.path && a.badge.x === b.badge.x && a.badge.y === b.badge.y;
}
