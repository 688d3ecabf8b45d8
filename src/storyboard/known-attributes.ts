import { attributeEntries, type XmlElement } from '../xml/tree';
import { CATALOG, findProperty } from './catalog';
import table from './change/xcode-order.generated.json' with { type: 'json' };

/** Names, and `tag.name` for those that are booleans on only some tags. */
const BOOLEANS = new Set(table.booleans.split(' '));

/** Only the attribute tells a boolean from text: `hidden="1"` is one, and `text="1"` is not. */
export function isBooleanAttribute({ tag, attributes }: XmlElement, name: string): boolean {
  if (tag === 'userDefinedRuntimeAttribute')
    return name === 'value' && attributes.type === 'boolean';
  return (
    BOOLEANS.has(name) ||
    BOOLEANS.has(`${tag}.${name}`) ||
    findProperty(tag, name)?.type === 'boolean'
  );
}

/** The attributes of an element that name an image, each with that name. */
export function imageAttributes(element: XmlElement): [attribute: string, image: string][] {
  const holdsImage = (name: string): boolean =>
    name === 'value' ? element.attributes.type === 'image' : /^image$|Image$/.test(name);
  return attributeEntries(element).filter(
    ([name, value]) => holdsImage(name) && value !== '' && !isBooleanAttribute(element, name),
  );
}

/** The attributes that real files or the catalog give to a tag. */
export function knownAttributes(tag: string): string[] {
  const seen: Readonly<Record<string, string>> = table.attributes;
  const listed = CATALOG.get(tag)?.properties.map(({ name }) => name) ?? [];
  return [...(Object.hasOwn(seen, tag) ? seen[tag]!.split(' ') : []), ...listed];
}

/** The tags that real files or the catalog have. */
export function knownTags(): string[] {
  return [...Object.keys(table.attributes), ...CATALOG.keys()];
}
