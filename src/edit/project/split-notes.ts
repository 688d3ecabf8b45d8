import { derivedFrom } from '../../project/notes/notes';
import type { Notes } from '../../project/notes/notes';

/** Which file an object is in after the move. Undefined for text that is no object's id. */
export type SideOf = (id: string) => 'moved' | 'stayed' | undefined;

type Side = NonNullable<ReturnType<SideOf>>;

/**
 * Parts notes between two storyboards without knowing each section, by the convention of the notes
 * format: an entry of a table or list is about the object that its key, `objectId` or `start` names.
 * What is about no object, such as a data type, goes to both.
 */
export function splitNotes(notes: Notes, sideOf: SideOf): Record<Side, Notes> | undefined {
  let hasMoved = false;

  function entriesFor(side: Side, table: object): object {
    const kept = Object.entries(table).filter(([key, entry]: [string, unknown]) => {
      const owner = ownerSide(Array.isArray(table) ? undefined : key, entry, sideOf);
      hasMoved ||= owner === 'moved';
      return (owner ?? side) === side;
    });
    return Array.isArray(table)
      ? kept.map(([, entry]) => entry as unknown)
      : Object.fromEntries(kept);
  }

  const notesFor = (side: Side): Notes =>
    mapObjects(notes, (section) =>
      Array.isArray(section)
        ? entriesFor(side, section)
        : mapObjects(section, (table) => entriesFor(side, table)),
    ) as Notes;

  const parts = {
    moved: derivedFrom(notes, notesFor('moved')),
    stayed: derivedFrom(notes, notesFor('stayed')),
  };
  return hasMoved ? parts : undefined;
}

function ownerSide(key: string | undefined, entry: unknown, sideOf: SideOf): Side | undefined {
  const { objectId, start, steps, 0: first } = Object(entry) as Record<string, unknown>;
  const ids = [key, objectId, start, Array.isArray(entry) && first].filter(
    (id) => typeof id === 'string',
  );
  // A flow without a start begins at the old file's entry point.
  return (
    ids.map(sideOf).find(Boolean) ?? ((steps ?? objectId) === undefined ? undefined : 'stayed')
  );
}

function mapObjects(holder: object, change: (value: object) => object): object {
  return Object.fromEntries(
    Object.entries(holder).map(([key, value]: [string, unknown]) => [
      key,
      typeof value === 'object' && value ? change(value) : value,
    ]),
  );
}
