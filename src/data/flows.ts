import { groupBy } from '../base/collections';
import { memoize } from '../base/memoize';
import type { DataGraph, Slot } from './graph';
import { splitPath } from './model';
import { slotBehind } from './origins';
import { allWiresOf, type Wire } from './wiring';

const wiresByNeed = memoize((graph: DataGraph) => groupBy(allWiresOf(graph), ({ need }) => need));
const wiresBySource = memoize((graph: DataGraph) => groupBy(allWiresOf(graph), sourceSlotOf));

export function sourceSlotOf({ link, origin }: Wire): Slot | undefined {
  return link && slotBehind(link.source, link.segue, origin);
}

/** Every way in to a need, working or not. */
export function wiresInto(slot: Slot): readonly Wire[] {
  return wiresByNeed(slot.node.graph).get(slot) ?? [];
}

export function wiresFrom(slot: Slot): readonly Wire[] {
  return wiresBySource(slot.node.graph).get(slot) ?? [];
}

/** Whether the scene does anything with a value other than pass it on unchanged. */
export function isUsed(slot: Slot): boolean {
  const { node, name } = slot;
  const reads = (path: string | undefined): boolean => splitPath(path).root === name;
  return (
    Boolean(slot.usedInCode || slot.handsBack) ||
    node.bindings.some(({ as, ref }) => as !== 'cell' && reads(ref)) ||
    node.unwinds.some(({ passes }) =>
      passes.some(({ from, ref }) => from === 'value' && reads(ref)),
    ) ||
    wiresFrom(slot).some((wire) => !isForwarding(wire))
  );
}

/** Whether a wire hands on a whole value, as opposed to a field or a row of it. */
export function isForwarding({ origin }: Wire): boolean {
  return origin?.from === 'value' && splitPath(origin.ref).fields.length === 0;
}
