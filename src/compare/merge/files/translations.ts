import { stringsIn, withTranslation, type Table } from '../../../project/strings/table';

/**
 * Writes the entries that we changed into their version of a table, whose other bytes stay.
 * Where both changed one entry ours wins, and `hasConflict` says so.
 */
export function mergeTables(
  base: Table | undefined,
  ours: Table,
  theirs: Table,
): { table: Table; hasConflict: boolean } {
  const [before, mine, other] = [base && stringsIn(base), stringsIn(ours), stringsIn(theirs)];
  let [table, hasConflict] = [theirs, false];
  for (const code of new Set([...(before?.keys() ?? []), ...mine.keys()])) {
    const versions = [before?.get(code), mine.get(code), other.get(code)];
    for (const key of new Set(versions.flatMap((strings) => [...(strings?.keys() ?? [])]))) {
      const [was, ourText, theirText] = versions.map((strings) => strings?.get(key));
      if (ourText === was || ourText === theirText) continue;
      hasConflict ||= theirText !== was;
      table = withTranslation(table, code, key, ourText ?? null);
    }
  }
  return { table, hasConflict };
}
