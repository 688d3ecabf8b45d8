import type { Color } from '../../project/assets/color';
import { findSystemColor } from '../../project/assets/system-colors';
import type { Property } from '../../storyboard/catalog';
import { withKeyed } from '../../storyboard/change-element';
import type { Storyboard } from '../../storyboard/storyboard';
import { updateObject } from '../../storyboard/update';
import { InputError } from '../../xml/input-error';
import { createElement } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import { nil } from '../library/form';
import { colorResource, rgbElement } from '../upkeep/declarations';
import { keepInStep } from '../upkeep/keep-in-step';
import { updateHolder } from './holder';

export type ColorChoice =
  | { readonly kind: 'custom'; readonly color: Color }
  | { readonly kind: 'system'; readonly name: string }
  /** From an asset catalog. `color` is the value for the file to cache. */
  | { readonly kind: 'named'; readonly name: string; readonly color?: Color | undefined };

/** A label's colours are written as `<nil>` when they are the default. */
const NIL_BY_DEFAULT = new Set(['label textColor', 'label highlightedColor']);

/** Sets a colour property or, with null, returns it to its default. */
export function setColor(
  storyboard: Storyboard,
  id: string,
  { name, holder }: Property,
  choice: ColorChoice | null,
): Storyboard {
  const changed = updateObject(storyboard, id, (object) => {
    const unset = NIL_BY_DEFAULT.has(`${object.tag} ${name}`) ? nil(name) : null;
    return updateHolder(object, holder, (element) =>
      withKeyed(element, name, choice ? colorElement(name, choice) : unset),
    );
  });
  const known =
    choice?.kind === 'named' && choice.color
      ? [colorResource('namedColor', choice.name, choice.color)]
      : [];
  return keepInStep(storyboard, changed, known);
}

export function colorElement(key: string, choice: ColorChoice): XmlElement {
  if (choice.kind === 'named') return createElement('color', { key, name: choice.name });
  if (choice.kind === 'system') {
    if (!findSystemColor(choice.name, false))
      throw new InputError(`"${choice.name}" is not a system color.`);
    return createElement('color', { key, systemColor: choice.name });
  }
  return rgbElement(parseHexColor(choice.color), key);
}

/** Accepts 3, 6 or 8 digits, with or without the #. */
export function parseHexColor(typed: string): Color {
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(typed.trim())?.[1];
  if (!digits)
    throw new InputError(
      `"${typed}" is not a color. Write it in hexadecimal, such as #FF9500, or #FF950080 with opacity.`,
    );
  return `#${(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits).toLowerCase()}`;
}
