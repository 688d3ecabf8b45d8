import type { ReactElement } from 'react';
import {
  elementType,
  originChoices,
  plainType,
  type Origin,
  type Unwind,
} from '../../../../src/data';
import { SelectField, TextField } from '../../../ui/controls/fields';
import { originLabel } from './words';

const FIRST_LITERALS = new Map([
  ['Int', '0'],
  ['Double', '0'],
  ['Bool', 'true'],
]);

interface OriginFieldsProps {
  readonly segue: Unwind;
  /** The types that will do. */
  readonly types: readonly [string, ...string[]];
  /** What the user chose, if anything. */
  readonly origin: Origin | undefined;
  /** What happens without a choice. */
  readonly automatic: string;
  readonly onChange: (origin: Origin | undefined) => void;
}

/** Chooses where a segue takes one value from. */
export function OriginFields({
  segue: { source, segue },
  types,
  origin,
  automatic,
  onChange,
}: OriginFieldsProps): ReactElement {
  const type = plainType(types.at(-1)!);
  const offered: Origin[] = [
    ...types.flatMap((it) => originChoices(source, segue, it)),
    ...(elementType(type)
      ? []
      : [{ from: 'literal', ref: FIRST_LITERALS.get(type) ?? '' } as const]),
    { from: 'nothing' },
  ];
  const byKey = new Map([...offered, ...(origin ? [origin] : [])].map((it) => [keyOf(it), it]));
  const choices = [...byKey].map(([value, it]) => ({ value, label: originLabel(source, it) }));
  return (
    <>
      <SelectField
        label="From"
        value={origin ? keyOf(origin) : ''}
        choices={[{ value: '', label: automatic }, ...choices]}
        onChange={(key) => onChange(byKey.get(key))}
      />
      {origin?.from === 'literal' && (
        <TextField
          label="Literal"
          value={origin.ref ?? ''}
          placeholder={type === 'String' ? 'Text' : (FIRST_LITERALS.get(type) ?? '.someCase')}
          onCommit={(ref) => onChange({ from: 'literal', ref })}
        />
      )}
    </>
  );
}

function keyOf({ from, ref = '' }: Origin): string {
  return from === 'literal' ? from : `${from} ${ref}`;
}
