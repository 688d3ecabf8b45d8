import type { Notes } from '../../project/notes';
import type { Side } from './conflict';
import { mergeOrder } from './order';
import { agreed, mapThree } from './three';
import type { Three } from './three';

type Members = ReadonlyMap<string, unknown>;

export interface NotesMerge {
  /** The merge with every conflict going to that side. */
  readonly ours: Notes;
  readonly theirs: Notes;
  /** The keys that lead to each conflict, joined by dots. */
  readonly conflicts: readonly string[];
}

/** Merges objects by key, and lists by their items' ids or names. It knows no section. */
export function mergeNotes(versions: Three<Notes>): NotesMerge {
  const conflicts = new Set<string>();
  const favouring = (winner: Side): Notes =>
    mergeJson(versions, [], (path) => {
      conflicts.add(path.join('.'));
      return winner;
    }) as Notes;
  return { ours: favouring('ours'), theirs: favouring('theirs'), conflicts: [...conflicts] };
}

function mergeJson(
  values: Three<unknown>,
  path: readonly string[],
  decide: (path: readonly string[]) => Side,
): unknown {
  const settled = agreed(values, true, sameData);
  if (settled) return settled.value;

  const isList = Array.isArray(values.ours ?? values.theirs);
  // A section or a list goes when its last entry goes, which is no reason for a conflict.
  const mayBeLeftOut = isList || path.length === 1;
  const members = mapThree(values, (value) =>
    value === undefined && mayBeLeftOut ? new Map() : membersOf(value, isList),
  );
  const { base, ours, theirs } = members;
  if (!ours || !theirs || (values.base !== undefined && !base)) return values[decide(path)];

  const orders = {
    base: [...(base?.keys() ?? [])],
    ours: [...ours.keys()],
    theirs: [...theirs.keys()],
  };
  const merged = mergeOrder(orders, () => (isList ? decide(path) : 'ours'))
    .map((key) => {
      const inner = { base: base?.get(key), ours: ours.get(key), theirs: theirs.get(key) };
      return [key, mergeJson(inner, [...path, key], decide)] as const;
    })
    .filter(([, value]) => value !== undefined);
  if (merged.length === 0 && path.length === 1) return undefined;
  return isList ? merged.map(([, value]) => value) : Object.fromEntries(merged);
}

/** Undefined for what has to be taken whole, such as the steps of a flow. */
function membersOf(value: unknown, isList: boolean): Members | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value) !== isList) {
    return undefined;
  }
  if (!Array.isArray(value)) return new Map(Object.entries(value));
  const items = new Map(value.map((item: unknown) => [keyOf(item), item]));
  return items.size === value.length && !items.has(undefined) ? (items as Members) : undefined;
}

function keyOf(item: unknown): string | undefined {
  const { id, name } = (item ?? {}) as Record<string, unknown>;
  return [item, id, name].find((key) => typeof key === 'string');
}

function sameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [first, second] = [Object.entries(a), new Map(Object.entries(b))];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    first.length === second.size &&
    first.every(([key, value]) => sameData(value, second.get(key)))
  );
}
