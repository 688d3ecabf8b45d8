/** One thing in the three versions of a merge. */
export interface Three<Item> {
  readonly base: Item | undefined;
  readonly ours: Item;
  readonly theirs: Item;
}

/** The merged value, if at most one side changed it or both made the same change. */
export function agreed<Item>(
  { base, ours, theirs }: Three<Item>,
  hasBase: boolean,
  same: (a: Item, b: Item) => boolean,
): { value: Item } | undefined {
  if (hasBase && same(base as Item, ours)) return { value: theirs };
  return same(ours, theirs) || (hasBase && same(base as Item, theirs))
    ? { value: ours }
    : undefined;
}

export function mapThree<Item, Mapped>(
  { base, ours, theirs }: Three<Item>,
  map: (item: Item) => Mapped,
): Three<Mapped> {
  return { base: base === undefined ? undefined : map(base), ours: map(ours), theirs: map(theirs) };
}

export function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
