import { ChevronDown, Waypoints, X } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import type { ReactNode } from 'react';
import { counted } from '../../../../src/base/words';
import { dataGraphOf, slotNamed } from '../../../../src/data/graph';
import type { DataGraph } from '../../../../src/data/graph';
import { traceService, traceValue } from '../../../../src/data/trace';
import type { Trace } from '../../../../src/data/trace';
import { usePath, useProject } from '../../../state/document';
import { setMarks } from '../../../state/marks';
import { jumpTo } from '../../../state/selection';
import { useSettled } from '../../../state/use-settled';
import { Button, IconButton } from '../../../ui/Button';
import { Menu } from '../../../ui/Menu';
import type { MenuEntry } from '../../../ui/Menu';
import { describeStop, marksOf } from './marks';
import { stopTracing } from './tracing';
import type { Traced } from './tracing';
import './TraceBar.css';

const MARK_SOURCE = 'data-trace';

/** Marks a value's way on the canvas, and lists the scenes on it. */
export default function TraceBar({ traced }: { readonly traced: Traced }): ReactNode {
  const project = useSettled(useProject());
  const path = usePath();
  const trace = useMemo(() => traceOf(dataGraphOf(project), traced), [project, traced]);
  useEffect(
    () => setMarks(MARK_SOURCE, trace ? marksOf(trace, traced.name, path) : []),
    [trace, traced, path],
  );
  useEffect(() => () => setMarks(MARK_SOURCE, []), []);
  if (!trace) return null;

  const { stops } = trace;
  const lacking = stops.filter(({ role }) => role === 'lacks').length;
  const entries = (): MenuEntry[] =>
    stops.map((stop) => ({
      label: stop.slot.node.name,
      hint: describeStop(stop),
      onSelect: () => jumpTo(stop.slot.node.id, stop.slot.node.path),
    }));
  return (
    <div className="trace-bar canvas-bar floating" role="group" aria-label="Traced value">
      <Waypoints size={15} aria-hidden />
      <span className="truncate">
        Tracing <code>{traced.name}</code>
      </span>
      {lacking > 0 && <span className="trace-lacking">{lacking} without it</span>}
      <Menu entries={entries}>
        <Button variant="quiet" disabled={stops.length === 0}>
          {counted(stops.length, 'scene')}
          <ChevronDown size={14} aria-hidden />
        </Button>
      </Menu>
      <IconButton icon={X} label="Stop tracing" onClick={stopTracing} />
    </div>
  );
}

/** Undefined while the value is gone, which an undo may change. */
function traceOf(graph: DataGraph, { name, scene }: Traced): Trace | undefined {
  if (!scene) {
    return graph.services.some((it) => it.name === name) ? traceService(graph, name) : undefined;
  }
  const node = graph.nodeAt(scene.path, scene.id);
  const slot = node && slotNamed(node, name);
  return slot && traceValue(slot);
}
