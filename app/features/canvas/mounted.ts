import { memoize } from '../../../src/base';
import type { Graph } from '../../device/scene/graph';
import { selectedObjects } from '../../state/selection';
import { useDetail, useGraph } from './canvas-state';

/** Past this many nodes, each with its name, dock and badges, every repaint of the page is slow. */
const MAX_MOUNTED = 100;
const MOUNTED_AHEAD = 12;
const MAX_SELECTED = 20;

/**
 * The scenes that get a React Flow node. In a large file, those are the scenes in view or selected,
 * and the ones that their arrows join. Undefined means all of them.
 */
export function chooseMounted(
  graph: Graph,
  inView: readonly string[],
  beyond: readonly string[],
): ReadonlySet<string> | undefined {
  if (graph.places.size <= MAX_MOUNTED) return undefined;
  const selected = selectedObjects()
    .slice(0, MAX_SELECTED)
    .map(({ scene }) => scene.id);
  const hasTooManyInView = inView.length > MAX_MOUNTED;
  const wanted = new Set(hasTooManyInView ? selected : [...selected, ...inView]);
  const ends = graph.links
    .filter(({ from, to }) => wanted.has(from) || wanted.has(to))
    .flatMap(({ from, to }) => [from, to]);
  return new Set([...wanted, ...ends, ...(hasTooManyInView ? [] : beyond.slice(0, MOUNTED_AHEAD))]);
}

export function mountedPart(graph: Graph, mounted: ReadonlySet<string> | undefined): Graph {
  return mounted ? partOf(graph)(mounted) : graph;
}

/** A few dragged scenes are mounted with their arrows, so the rest can ignore the drag. */
export function graphForUnmounted(graph: Graph): Graph {
  const { drag } = graph;
  return drag && drag.sceneIds.size <= MAX_SELECTED ? drag.before : graph;
}

export function useMountedPart(): Graph {
  return mountedPart(
    useGraph(({ graph }) => graph),
    useDetail(({ mounted }) => mounted),
  );
}

const partOf = memoize((graph: Graph) =>
  memoize((mounted: ReadonlySet<string>): Graph => {
    const links = graph.links.filter(({ from, to }) => mounted.has(from) && mounted.has(to));
    return {
      ...graph,
      places: new Map([...graph.places].filter(([id]) => mounted.has(id))),
      links,
      routes: new Map(links.map(({ id }) => [id, graph.routes.get(id)!])),
    };
  }),
);
