/** The name that some text is likely a misspelling of. Longer names are allowed two slips. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  if (names.includes(typed)) return undefined;
  const allowedSlips = ({ length }: string): number => (length >= 8 ? 2 : length >= 4 ? 1 : 0);
  return names
    .filter((name) => Math.abs(name.length - typed.length) <= allowedSlips(name))
    .map((name) => ({ name, slips: editDistance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ name, slips }) => slips <= allowedSlips(name))
    .toSorted((a, b) => a.slips - b.slips)[0]?.name;
}

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const changed = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, changed, swapped));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
