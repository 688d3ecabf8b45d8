import type { ReactElement } from 'react';
import { common, MIXED } from '../../../host/inspector/edit-each';
import { TextField } from '../../../ui/controls/fields';
import type { TextInputProps } from '../../../ui/controls/TextInput';
import { pointsText } from '../wording';

interface NumberFieldProps extends Pick<
  TextInputProps,
  'onCommit' | 'disabled' | 'placeholder' | 'suggestions'
> {
  readonly label: string;
  readonly hint?: string;
  /** One for each selected object. */
  readonly values: readonly (number | undefined)[];
}

export function NumberField({ values, placeholder, ...field }: NumberFieldProps): ReactElement {
  const shared = common(values.map((value) => (value === undefined ? '' : pointsText(value))));
  return (
    <TextField
      {...field}
      value={shared ?? ''}
      placeholder={shared === undefined ? MIXED : placeholder}
    />
  );
}
