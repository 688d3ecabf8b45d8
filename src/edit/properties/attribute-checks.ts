import { InputError } from '../../base/input-error';
import { nearestName } from '../../base/words';
import { CATALOG, findProperty, roleOf, type Property } from '../../storyboard/catalog';
import { isBooleanAttribute, knownAttributes, knownTags } from '../../storyboard/known-attributes';
import { SEGUE_KINDS } from '../../storyboard/segue-kinds';
import { isUIKit, type Storyboard } from '../../storyboard/storyboard';
import { parseBoolean } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';

const OF_ANY_OBJECT = ['id', 'userLabel', 'customClass', 'customModule', 'customModuleProvider'];

const NAME = /^[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u;
const SELECTOR = /^[\p{L}_][\p{L}\p{M}\p{N}_]*(:([\p{L}\p{M}\p{N}_]*:)*)?$/u;

/** The attributes that hold a name from the app's code: its form, what it is, and an example. */
const CODE_NAMES = new Map<string, readonly [form: RegExp, what: string, example: string]>([
  ['customClass', [NAME, 'the name of a class', 'LoginViewController']],
  ['customModule', [NAME, 'the name of a module', 'My_App']],
  ['property', [NAME, 'the name of a property', 'nameField']],
  ['selector', [SELECTOR, 'a selector', 'saveTapped:']],
  ['unwindAction', [SELECTOR, 'a selector', 'unwindToList:']],
  ['destinationCreationSelector', [SELECTOR, 'a selector', 'makeDetail:']],
]);

/** What to store for typed text. A name that code must match loses the spaces around it, which no one sees. */
export function checkedText(attribute: string, typed: string): string {
  const isName = CODE_NAMES.has(attribute) || /identifier$|^storyboardName$/i.test(attribute);
  const text = isName ? typed.trim() : typed;
  if (text !== '') checkCodeName(attribute, text);
  return text;
}

export function checkCodeName(attribute: string, value: string): void {
  const [form, what, example] = CODE_NAMES.get(attribute) ?? [];
  if (form && !form.test(value))
    throw new InputError(
      `"${value}" cannot be ${what}. Use letters and digits, such as ${example}.`,
    );
}

/** Refuses a near miss of a known attribute. Other unknown names pass, since Xcode has many more. */
export function checkAttributeName(element: XmlElement, name: string): void {
  if (element.attributes[name] !== undefined) return;
  const anywhere = new Set(knownTags().flatMap(knownAttributes));
  // A `min…` attribute is valid if its `max…` is known, and the reverse, although it looks like a
  // typo of it.
  const opposite = name.replace(/^m(in|ax)/, (limit) => (limit === 'min' ? 'max' : 'min'));
  if (anywhere.has(name) || anywhere.has(opposite)) return;
  const role = roleOf(element) ?? 'other';
  const relatives = [...CATALOG].filter(([, kind]) => role !== 'other' && kind.role === role);
  // Xcode's inspector says Storyboard ID and Class, which the file spells out.
  const inFull = [name.replace(/id$/i, 'Identifier'), `custom${name}`].map((it) =>
    it.toLowerCase(),
  );
  const nearestOf = (known: readonly string[]): string | undefined =>
    nearestName(name, known) ?? known.find((it) => inFull.includes(it.toLowerCase()));
  const nearest =
    nearestOf([...knownAttributes(element.tag), ...OF_ANY_OBJECT]) ??
    nearestOf(relatives.flatMap(([tag]) => knownAttributes(tag)));
  if (nearest)
    throw new InputError(`<${element.tag}> has no attribute "${name}". Did you mean "${nearest}"?`);
}

/** Refuses a value that Xcode could not read as what the attribute holds. */
export function checkAttributeValue(
  storyboard: Storyboard,
  element: XmlElement,
  name: string,
  value: string,
): void {
  checkCodeName(name, value);
  if (isBooleanAttribute(element, name) && parseBoolean(value) === undefined)
    throw new InputError(`${name} must be YES or NO, not "${value}".`);
  const property = isUIKit(storyboard) ? findProperty(element.tag, name) : undefined;
  if (property?.type === 'number') checkedNumber({ label: name }, value);
  const choices =
    element.tag === 'segue' && name === 'kind'
      ? SEGUE_KINDS.map(({ kind }) => kind)
      : (property?.choices?.map((choice) => choice.value) ?? []);
  const nearest = nearestName(value, choices);
  if (nearest) throw new InputError(`${name} cannot be "${value}". Did you mean "${nearest}"?`);
}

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
