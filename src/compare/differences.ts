import { stringValue } from '../storyboard/values';
import { createElement, sameContent, type XmlElement } from '../xml/tree';
import { noiseOf, type Noise, type PropertyChange } from './noise/noise';
import { dividedVersions, propertiesOf, type PropertyPath, type Value } from './properties';
import type { Entry } from './versions';

export interface Difference extends PropertyChange {
  readonly noise: Noise | undefined;
}

/** How the properties of one object differ between two versions. Objects inside do not count. */
export function objectDifferences(before: Entry, after: Entry): Difference[] {
  if (before.isUntouched || before.element === after.element) return [];
  return partDifferences(before.element, after.element, [], before, after);
}

export function isEdited(before: Entry, after: Entry): boolean {
  return objectDifferences(before, after).some(({ noise }) => !noise);
}

/** The same for one property, which may have parts. */
export function valueDifferences(
  change: PropertyChange,
  before: Entry,
  after: Entry,
): Difference[] {
  if (sameValue(change.before, change.after)) return [];
  const [was, is] = dividedVersions([change.before, change.after]) ?? runtimeValues(change) ?? [];
  if (was && is) return partDifferences(was, is, [...change.holders, is], before, after);
  const noise = sameText(change) ? 'bookkeeping' : noiseOf(change, before, after);
  return [{ ...change, noise }];
}

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  return typeof a === 'object' && typeof b === 'object' ? sameContent(a, b) : a === b;
}

/** The text of a property, in whichever form it is stored. */
export function textOfValue(value: Value | undefined): string | undefined {
  if (typeof value !== 'object') return value;
  return stringValue(createElement('holder', {}, [value]), value.attributes.key ?? '');
}

function partDifferences(
  was: XmlElement,
  is: XmlElement,
  holders: PropertyPath['holders'],
  before: Entry,
  after: Entry,
): Difference[] {
  const [old, current] = [propertiesOf(was), propertiesOf(is)];
  return [...new Set([...current.keys(), ...old.keys()])].flatMap((name) =>
    valueDifferences(
      { holders, name, before: old.get(name), after: current.get(name) },
      before,
      after,
    ),
  );
}

/** A runtime attribute merges whole, but the colour in it can still be only respelled. */
function runtimeValues({ before, after }: PropertyChange): XmlElement[] | undefined {
  const elements = [before, after].filter((value) => typeof value === 'object');
  const areBoth = elements.filter(({ tag }) => tag === 'userDefinedRuntimeAttribute').length === 2;
  return areBoth ? elements : undefined;
}

function sameText({ before, after }: PropertyChange): boolean {
  const text = textOfValue(before);
  return text !== undefined && text === textOfValue(after);
}
