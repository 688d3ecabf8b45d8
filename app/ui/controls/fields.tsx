import { Search } from 'lucide-react';
import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { Choice } from '../../../src/storyboard';
import { TextInput, type TextInputProps } from './TextInput';
import './fields.css';

interface Labelled {
  readonly label: string;
  /** One line for people who do not know the word. */
  readonly hint?: string | undefined;
}

/** A label beside a control, which must take the id that it is given. */
export function Field({
  label,
  hint,
  children,
}: Labelled & { readonly children: (id: string) => ReactNode }): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="field-control">{children(id)}</div>
      {hint && <p className="field-hint">{hint}</p>}
    </div>
  );
}

export function TextField({ label, hint, ...input }: Labelled & TextInputProps): ReactElement {
  return (
    <Field label={label} hint={hint}>
      {(id) => <TextInput id={id} {...input} />}
    </Field>
  );
}

interface SelectProps extends Omit<ComponentProps<'select'>, 'onChange' | 'value'> {
  readonly value: string;
  readonly choices: readonly Choice[];
  readonly onChange: (value: string) => void;
}

/** A value that is not among the choices is shown as it is. */
export function Select({
  value,
  choices,
  onChange,
  className = '',
  ...props
}: SelectProps): ReactElement {
  const isListed = choices.some((choice) => choice.value === value);
  return (
    <select
      className={`input ${className}`}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      {...props}
    >
      {(isListed ? choices : [{ value, label: value }, ...choices]).map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

export function SelectField({ label, hint, ...select }: Labelled & SelectProps): ReactElement {
  return (
    <Field label={label} hint={hint}>
      {(id) => <Select id={id} {...select} />}
    </Field>
  );
}

interface CheckboxProps extends Labelled {
  readonly checked: boolean | 'mixed';
  readonly disabled?: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({
  label,
  hint,
  checked,
  disabled,
  onChange,
}: CheckboxProps): ReactElement {
  return (
    <div className="checkbox">
      <label>
        <input
          type="checkbox"
          checked={checked === true}
          disabled={disabled}
          ref={(input) => void (input && (input.indeterminate = checked === 'mixed'))}
          onChange={(event) => onChange(event.target.checked)}
        />
        {label}
      </label>
      {hint && <p className="field-hint">{hint}</p>}
    </div>
  );
}

interface SearchProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly label: string;
  readonly onChange: (value: string) => void;
}

export function SearchField({ label, onChange, ...props }: SearchProps): ReactElement {
  return (
    <div className="search-field">
      <Search size={14} aria-hidden />
      <input
        type="search"
        className="input"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...props}
      />
    </div>
  );
}

/** A few choices, all in view. */
export function Segmented({
  label,
  value,
  choices,
  onChange,
}: Pick<SelectProps, 'value' | 'choices' | 'onChange'> & { readonly label: string }): ReactElement {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {choices.map((choice) => (
        <button
          key={choice.value}
          type="button"
          aria-pressed={choice.value === value}
          onClick={() => onChange(choice.value)}
        >
          {choice.label}
        </button>
      ))}
    </div>
  );
}
