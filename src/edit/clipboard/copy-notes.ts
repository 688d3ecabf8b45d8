import type { Notes } from '../../project/notes/notes';

/** The id of each copy, by the id of its original. */
export type Copies = ReadonlyMap<string, string>;

/**
 * Gives copies the notes of their originals: each entry, in a table of any section, whose key is an
 * original's id. Comments, flows and ignored problems are not keyed so, and stay with the original.
 */
export function copyNotes(notes: Notes, copies: Copies): Notes {
  const toCopy = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? (copies.get(value) ?? value) : value;

  const withCopies = (table: object): object => {
    const added = Object.entries(table)
      .filter(([id]) => copies.has(id))
      .map(([id, entry]) => [copies.get(id), JSON.parse(JSON.stringify(entry), toCopy) as unknown]);
    return added.length > 0 ? { ...table, ...Object.fromEntries(added) } : table;
  };
  return mapTables(notes, (section) => mapTables(section, withCopies)) as Notes;
}

/** The same object, unless one of its tables changes. */
function mapTables(holder: object, change: (table: object) => object): object {
  return Object.entries(holder).reduce((result: object, [key, value]: [string, unknown]) => {
    const isTable = typeof value === 'object' && value !== null && !Array.isArray(value);
    const changed = isTable ? change(value) : value;
    return changed === value ? result : { ...result, [key]: changed };
  }, holder);
}
