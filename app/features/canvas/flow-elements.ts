import type { Edge, Node } from '@xyflow/react';
import type { Route } from '../../../src/layout';
import type { Rect } from '../../../src/storyboard';
import type { Graph } from '../../device/scene/graph';

export type SceneNode = Node<Record<string, never>, 'scene'>;
export type SegueEdge = Edge<{ route: Route }, 'segue'>;

// React Flow skips what keeps its identity, and so do places and routes that did not change.
const nodeByPlace = new WeakMap<Rect, SceneNode>();
const edgeByRoute = new WeakMap<Route, SegueEdge>();

export function nodesOf({ places }: Graph): SceneNode[] {
  return [...places].map(([id, place]) => {
    const { x, y, width, height } = place;
    const node = nodeByPlace.get(place) ?? {
      id,
      type: 'scene',
      position: { x, y },
      width,
      height,
      measured: { width, height },
      // Not a stacking context, so that names and docks stay above every scene.
      style: { left: x, top: y, transform: 'none', zIndex: 'auto' },
      data: {},
    };
    nodeByPlace.set(place, node);
    return node;
  });
}

export function edgesOf({ links, routes }: Graph): SegueEdge[] {
  // Of segues with one id, which is a fault of the file, one is drawn.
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
