// The floor that the canvas is measured against: React Flow with empty nodes and plain edges.
import { Handle, Position, ReactFlow } from '@xyflow/react';
import '@xyflow/react/style.css';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { Plan } from '../storyboards/generate';

function EmptyNode(): ReactElement {
  return (
    <div style={{ height: '100%', background: 'silver' }}>
      <Handle type="target" position={Position.Left} />
      <Handle type="source" position={Position.Right} />
    </div>
  );
}

addEventListener('message', ({ data: { places, links, size } }: MessageEvent<Plan>) => {
  createRoot(document.getElementById('root')!).render(
    <ReactFlow
      defaultNodes={places.map((position, id) => ({ id: `${id}`, position, data: {}, ...size }))}
      defaultEdges={links.map(([from, to], id) => ({
        id: `${id}`,
        source: `${from}`,
        target: `${to}`,
      }))}
      nodeTypes={{ default: EmptyNode }}
      minZoom={0.01}
      nodesDraggable={false}
      panOnScroll
      fitView
    />,
  );
});
