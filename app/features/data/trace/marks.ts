import { splitPath } from '../../../../src/data/model';
import type { Return } from '../../../../src/data/returns';
import type { Stop, Trace } from '../../../../src/data/trace';
import type { Wire } from '../../../../src/data/wiring';
import type { Mark } from '../../../state/marks';

/** What a trace shows in one storyboard. */
export function marksOf({ stops, wires, returns }: Trace, name: string, path: string): Mark[] {
  return [
    ...stops.filter(({ slot }) => slot.node.path === path).flatMap((stop) => stopMarks(stop, name)),
    ...wires.flatMap((wire) => wireMarks(wire, path)),
    ...returns.filter(({ unwind }) => unwind.source.path === path).flatMap(returnMarks),
  ];
}

export function describeStop({ slot, role }: Stop): string {
  return `${role} ${slot.name}`;
}

function stopMarks(stop: Stop, tracedName: string): Mark[] {
  const { node, name } = stop.slot;
  const text = name === tracedName ? stop.role : describeStop(stop);
  const views = node.bindings.filter(
    ({ as, ref }) => as !== 'cell' && splitPath(ref).root === name,
  );
  const tone = stop.role === 'lacks' ? 'error' : 'traced';
  return [
    { id: node.id, tone, text, label: `${node.name} ${describeStop(stop)}` },
    ...views.map(({ view, ref }): Mark => ({ id: view, tone, label: `Shows ${ref}` })),
  ];
}

/** The segue that settles a need, and the relationships and embeds that the value goes through. */
function wireMarks({ link, via, need, fault }: Wire, path: string): Mark[] {
  if (fault && need.optional) return [];
  const said: Omit<Mark, 'id'> = fault
    ? { tone: 'error', text: `no ${need.name}`, label: `Does not pass ${need.name}` }
    : { tone: 'traced', text: need.name, label: `Passes ${need.name}` };
  return [...(link ? [link] : []), ...via]
    .filter(({ source }) => source.path === path)
    .map(({ segue }) => ({ ...said, id: segue.id }));
}

function returnMarks({ unwind, taker, pass, fault }: Return): Mark[] {
  const label = `Hands a result back to ${pass.to} in ${taker.name}`;
  return [
    { id: unwind.segue.id, tone: fault ? 'error' : 'traced', text: pass.to, label },
    { id: unwind.source.id, tone: 'traced', text: 'returns', label },
  ];
}
