import type { CSSProperties, ReactElement } from 'react';
import type { Field } from '../../src/draw';
import { cssFontFamily } from '../../src/layout';
import { boxStyle } from '../ui/box-style';

/** A real input, with the position and font of the drawn field that it replaces. */
export function FieldInput({
  field,
  onChange,
}: {
  readonly field: Field;
  readonly onChange: (text: string) => void;
}): ReactElement {
  const { frame, font, color, align, placeholder, placeholderColor, text } = field;
  const style = {
    ...boxStyle(frame),
    color,
    textAlign: align,
    fontFamily: cssFontFamily(font),
    fontSize: font.size,
    fontWeight: font.weight,
    '--placeholder': placeholderColor,
  } as CSSProperties;
  const shared = {
    className: 'play-field',
    style,
    placeholder,
    value: text,
    spellCheck: false,
    autoComplete: 'off',
    'aria-label': placeholder || 'Text field',
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  return field.multiline ? (
    <textarea {...shared} />
  ) : (
    <input type={field.secure ? 'password' : 'text'} {...shared} />
  );
}
