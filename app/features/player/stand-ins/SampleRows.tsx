import type { ReactElement } from 'react';
import { noteOf } from '../../../../src/play/notes';
import { prototypeLists } from '../../../../src/play/queries/content';
import { TextInput } from '../../../ui/TextInput';
import { setNote } from './set-note';
import { Setting } from './Setting';
import type { StandInProps } from './Setting';

export function SampleRows({ setup, controller: { file }, scene }: StandInProps): ReactElement {
  return (
    <>
      {prototypeLists(scene).map(({ attributes: { id = '' } }) => (
        <Setting key={id} name="Sample rows">
          <TextInput
            multiline
            aria-label="Sample rows"
            placeholder="Title | Subtitle"
            value={(noteOf(setup.project, file, 'rows', id) ?? [])
              .map((texts) => texts.join(' | '))
              .join('\n')}
            onCommit={(text) => setNote(file, 'rows', id, parseRows(text))}
          />
          <small className="muted">
            A row on each line (Shift-Enter), with | between its labels.
          </small>
        </Setting>
      ))}
    </>
  );
}

function parseRows(text: string): string[][] | undefined {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.length > 0
    ? lines.map((line) => line.split('|').map((part) => part.trim()))
    : undefined;
}
