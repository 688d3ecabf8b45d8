import { InputError } from '../../base/input-error';
import type { Property } from '../../storyboard/catalog';

export function checkedNumber(
  { label, range = {} }: Pick<Property, 'label' | 'range'>,
  typed: string,
): number {
  const { min = -Infinity, max = Infinity, integer = false } = range;
  const number = typed.trim() === '' ? NaN : Number(typed);
  if (
    Number.isFinite(number) &&
    number >= min &&
    number <= max &&
    (!integer || Number.isInteger(number))
  )
    return number;
  const bounds =
    max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? `, at least ${min}` : '';
  throw new InputError(`${label} must be a ${integer ? 'whole ' : ''}number${bounds}.`);
}
