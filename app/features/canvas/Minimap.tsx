import { MiniMap, type MiniMapNodeProps } from '@xyflow/react';
import { useDeferredValue, type ReactElement, type ReactNode } from 'react';
import { memoize } from '../../../src/base';
import { encloses } from '../../../src/layout';
import type { Graph } from '../../device/scene/graph';
import { centerOn, useCamera, visibleRect } from './camera';
import { useGraph } from './canvas-state';
import { BOUNDS_NODE_ID } from './flow-elements';

/** React Flow's minimap, shown while some scene is out of view. */
export function Minimap(): ReactNode {
  const bounds = useGraph(({ graph }) => graph.bounds);
  if (useCamera(() => encloses(visibleRect(), bounds))) return null;
  return (
    <MiniMap
      className="minimap floating"
      ariaLabel="Minimap"
      width={140}
      height={92}
      nodeComponent={MinimapNode}
      pannable
      onClick={(_, point) => centerOn(point)}
    />
  );
}

/** Most scenes of a large file have no node, so one node draws them all. */
function MinimapNode({ id }: MiniMapNodeProps): ReactNode {
  return id === BOUNDS_NODE_ID && <AllScenes />;
}

function AllScenes(): ReactElement {
  const places = useDeferredValue(useGraph(({ graph }) => (graph.drag?.before ?? graph).places));
  return <path d={pathOf(places)} />;
}

const pathOf = memoize((places: Graph['places']): string =>
  [...places.values()]
    .map(({ x, y, width, height }) => `M${x | 0} ${y | 0}h${width}v${height}h${-width}z`)
    .join(''),
);
