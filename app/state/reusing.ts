/** The new map, with the old values where they are the same; the old map if all are. */
export function reusing<Key, Value>(
  previous: ReadonlyMap<Key, Value>,
  next: ReadonlyMap<Key, Value>,
  isSame: (a: Value, b: Value) => boolean,
): ReadonlyMap<Key, Value> {
  const isKept = ([id, value]: [Key, Value]): boolean =>
    previous.has(id) && isSame(previous.get(id)!, value);
  const entries = [...next];
  if (next.size === previous.size && entries.every(isKept)) return previous;
  return new Map(
    entries.map((entry) => (isKept(entry) ? [entry[0], previous.get(entry[0])!] : entry)),
  );
}
