import { noteOf, withNote } from '../../../../src/play';
import type { Note, NoteTable } from '../../../../src/play';
import { editProject } from '../../../state/history';

const LABEL = 'Change Stand-in';

export function setNote<Table extends NoteTable>(
  file: string,
  table: Table,
  key: string,
  note: Note<Table> | undefined,
): void {
  editProject(LABEL, (project) => withNote(project, file, table, key, note));
}

/** Changes some settings of a segue or a controller. `undefined` puts one back to its default. */
export function changeSettings<Table extends 'segues' | 'controllers'>(
  file: string,
  table: Table,
  key: string,
  changes: Note<Table>,
): void {
  editProject(LABEL, (project) =>
    withNote(project, file, table, key, { ...noteOf(project, file, table, key), ...changes }),
  );
}
