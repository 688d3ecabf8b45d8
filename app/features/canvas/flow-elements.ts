import type { Edge, Node } from '@xyflow/react';
import { memoize } from '../../../src/base';
import type { Route } from '../../../src/layout';
import type { Rect } from '../../../src/storyboard';
import type { Graph } from '../../device/scene/graph';

export type SegueEdge = Edge<{ route: Route }, 'segue'>;

/** No scene's id has a space. */
export const BOUNDS_NODE_ID = 'all scenes';

// React Flow renders only the nodes and edges whose identity changed, so the others are reused.
const nodeByPlace = new WeakMap<Rect, Node>();
const edgeByRoute = new WeakMap<Route, SegueEdge>();

/** A node for each scene, and an invisible one around the whole storyboard for the minimap. */
export function nodesOf({ places, bounds }: Graph): Node[] {
  const scenes = [...places].map(([id, place]) => {
    // A node must not be a stacking context, so that names and docks stay above every scene.
    const style = { left: place.x, top: place.y, transform: 'none', zIndex: 'auto' };
    const node = nodeByPlace.get(place) ?? nodeAt(place, { id, type: 'scene', style });
    nodeByPlace.set(place, node);
    return node;
  });
  return [...scenes, boundsNode(bounds)];
}

const boundsNode = memoize((bounds: Rect): Node =>
  nodeAt(bounds, { id: BOUNDS_NODE_ID, type: 'bounds', style: { display: 'none' } }),
);

function nodeAt({ x, y, width, height }: Rect, node: Pick<Node, 'id' | 'type' | 'style'>): Node {
  return { ...node, position: { x, y }, width, height, measured: { width, height }, data: {} };
}

export function edgesOf({ links, routes }: Graph): SegueEdge[] {
  // If a faulty file gives several segues the same id, only one is drawn.
  return [...new Map(links.map((link) => [link.id, link])).values()].map(({ id, from, to }) => {
    const route = routes.get(id)!;
    const known = edgeByRoute.get(route);
    if (known?.source === from && known.target === to) return known;
    const edge: SegueEdge = {
      id,
      type: 'segue',
      source: from,
      target: to,
      data: { route },
      ariaRole: 'presentation',
      ariaLabel: null as never,
    };
    edgeByRoute.set(route, edge);
    return edge;
  });
}
