import { useState, type ReactElement } from 'react';
import type { Value } from '../../../../src/data';
import type { Project } from '../../../../src/project';
import { EntryForm, NameField, type Closable } from '../../../host/inspector/ConnectForm';
import { editProject } from '../../../state/history';

interface NewValueFormProps extends Closable {
  /** The name of the undo step. */
  readonly label: string;
  readonly example: Value;
  /** Values whose names are offered. Choosing one brings its type along. */
  readonly known?: readonly Value[];
  /** Without it there is only a name to give. */
  readonly typeField?: {
    readonly label: string;
    readonly suggestions: readonly string[];
    readonly start: string;
  };
  readonly add: (project: Project, value: Value, path: string) => Project;
}

export function NewValueForm({
  label,
  example,
  known = [],
  typeField,
  add,
  onClose,
}: NewValueFormProps): ReactElement {
  const [name, setName] = useState('');
  const [typed, setTyped] = useState<string>();
  const type = typed ?? known.find((it) => it.name === name)?.type ?? typeField?.start ?? '';
  const value = { name: name.trim(), type: type.trim() };
  return (
    <EntryForm
      label={label}
      verb="Add"
      onClose={onClose}
      submit={() => editProject(label, (project, path) => add(project, value, path))}
    >
      <NameField
        label="Name"
        autoFocus
        value={name}
        placeholder={example.name}
        suggestions={known.map((it) => it.name)}
        onChange={setName}
      />
      {typeField && (
        <NameField
          label={typeField.label}
          value={type}
          placeholder={example.type}
          suggestions={typeField.suggestions}
          onChange={setTyped}
        />
      )}
    </EntryForm>
  );
}
