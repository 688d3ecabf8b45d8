import * as z from 'zod/mini';
import { keyed, stringValue } from '../../storyboard/values';
import { childByTag, listOf, type XmlElement } from '../../xml/tree';

/** A regular expression in which `{file}` and `{class}` stand for those names. */
export const pattern = z.string().check(z.refine(isPattern, 'This is not a regular expression'));

/** A map, so that a tag or class such as `constructor` is only text. */
export function mapOf<Value>(
  value: z.ZodMiniType<Value>,
): z.ZodMiniType<ReadonlyMap<string, Value>> {
  return z.pipe(
    z.prefault(z.record(z.string(), value), {}),
    z.transform((record) => new Map(Object.entries(record))),
  );
}

/** Whether the whole of a name fits a pattern. */
export function fits(
  name: string,
  template: string,
  names: { file: string; class?: string | undefined },
): boolean {
  const literal = (text = ''): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const source = template.replace(/\{(file|class)\}/g, (_, key: 'file' | 'class') =>
    literal(names[key]),
  );
  return new RegExp(`^(?:${source})$`).test(name);
}

/** The pattern with its names filled in, for a message. */
export function spelledOut(
  template: string,
  names: { file: string; class?: string | undefined },
): string {
  return template.replace(/\{(file|class)\}/g, (_, key: 'file' | 'class') => names[key] ?? '');
}

function isPattern(template: string): boolean {
  try {
    fits('', template, { file: 'File', class: 'Class' });
    return true;
  } catch {
    return false;
  }
}

export function runtimeAttribute(element: XmlElement, keyPath: string): string | undefined {
  const found = listOf(element, 'userDefinedRuntimeAttributes').find(
    ({ attributes }) => attributes.keyPath === keyPath,
  );
  const holder = keyed(found, 'value');
  return (
    stringValue(found, 'value') ??
    holder?.attributes.value ??
    holder?.attributes.name ??
    holder?.tag
  );
}

/** Bar items have no accessibility fields in Xcode, so people set runtime attributes on them. */
export function accessibilityValue(
  element: XmlElement,
  name: 'label' | 'identifier',
): string | undefined {
  const keyPath = name === 'label' ? 'accessibilityLabel' : 'accessibilityIdentifier';
  return (
    stringValue(childByTag(element, 'accessibility'), name) ?? runtimeAttribute(element, keyPath)
  );
}
