import { groupBy } from '../../base/collections';
import { memoizeEvictable } from '../../base/memoize';
import { withAttributes } from '../../storyboard/change/change-element';
import { imageAttributes } from '../../storyboard/known-attributes';
import { isYes } from '../../storyboard/values';
import { mapChildren, walk, type Attributes, type XmlElement } from '../../xml/tree';

/** Something that the file must declare in `<dependencies>` or `<resources>` because it is used. */
export interface Need {
  readonly tag: 'capability' | 'image' | 'namedColor' | 'systemColor';
  readonly name: string;
  /** `system` for an SF Symbol. */
  readonly catalog?: string | undefined;
}

interface Capability {
  readonly name: string;
  readonly minToolsVersion: string;
  /** The kind of element that can use it. */
  readonly tag: string;
  readonly isUsedBy: (attributes: Attributes) => unknown;
  /** Xcode 10 stopped declaring what every version still in use could read. */
  readonly onlyBeforeXcode10?: boolean;
}

function capability(
  name: string,
  minToolsVersion: string,
  tag: string,
  isUsedBy: Capability['isUsedBy'] = () => true,
): Capability {
  return { name, minToolsVersion, tag, isUsedBy, onlyBeforeXcode10: tag === 'constraint' };
}

const CAPABILITIES: readonly Capability[] = [
  capability('Safe area layout guides', '9.0', 'document', ({ useSafeAreas }) =>
    isYes(useSafeAreas),
  ),
  capability('Safe area layout guides', '9.0', 'viewLayoutGuide', ({ key }) => key === 'safeArea'),
  capability('Named colors', '9.0', 'color', isNamedColor),
  capability('System colors in document resources', '11.0', 'color', isDeclaredSystemColor),
  capability('collection view cell content view', '11.0', 'collectionViewCellContentView'),
  capability('Stack View standard spacing', '9.0', 'stackView', ({ spacingType }) => spacingType),
  capability('Image references', '12.0', 'imageReference'),
  capability('Segues with Peek and Pop', '7.1', 'segue', ({ key }) => key === 'preview'),
  capability('Constraints to layout margins', '6.0', 'constraint', (constraint) =>
    sidesOf(constraint).includes('Margin'),
  ),
  capability(
    'Constraints with non-1.0 multipliers',
    '5.1',
    'constraint',
    ({ multiplier }) => multiplier,
  ),
  capability('Aspect ratio constraints', '5.1', 'constraint', (constraint) =>
    ['width height', 'height width'].includes(sidesOf(constraint)),
  ),
];

const CAPABILITIES_BY_TAG = groupBy(CAPABILITIES, ({ tag }) => tag);

export function capabilityNamed(name: string): Capability | undefined {
  return CAPABILITIES.find((entry) => entry.name === name);
}

/** A key that is equal for a need and for the element that declares it. */
export function needKey(tag: string, name: string | undefined): string {
  return `${tag} ${name}`;
}

/** What an element and everything in it need, by `needKey`. */
export const needsOf = memoizeEvictable((root: XmlElement): ReadonlyMap<string, Need> => {
  const needs = new Map<string, Need>();
  const add = (need: Need): void => void needs.set(needKey(need.tag, need.name), need);
  walk(root, (element) => {
    const { tag, attributes } = element;
    for (const [, name] of imageAttributes(element))
      add({ tag: 'image', name, catalog: attributes.catalog });
    if (tag === 'color' && isNamedColor(attributes))
      add({ tag: 'namedColor', name: attributes.name! });
    if (tag === 'color' && isDeclaredSystemColor(attributes))
      add({ tag: 'systemColor', name: attributes.systemColor! });
    for (const { name, isUsedBy } of CAPABILITIES_BY_TAG.get(tag) ?? []) {
      if (isUsedBy(attributes)) add({ tag: 'capability', name });
    }
  });
  return needs;
});

/** An element, or an entry of `<resources>`, with other names for the app's images and colours in it. */
export function withAssetsRenamed(
  element: XmlElement,
  rename: (kind: 'image' | 'color', name: string) => string,
): XmlElement {
  const { tag, attributes } = element;
  const changes = imageAttributes(element).map(([attribute, name]) => [
    attribute,
    rename('image', name),
  ]);
  if (['image', 'color', 'namedColor'].includes(tag) && isNamedColor(attributes))
    changes.push(['name', rename(tag === 'image' ? 'image' : 'color', attributes.name!)]);
  return mapChildren(withAttributes(element, Object.fromEntries(changes)), (child) =>
    withAssetsRenamed(child, rename),
  );
}

function isNamedColor({ name, catalog }: Attributes): boolean {
  return name !== undefined && catalog === undefined;
}

/** Xcode 11 wrote a system colour's value beside its name; later versions put it in `<resources>`. */
function isDeclaredSystemColor(attributes: Attributes): boolean {
  return attributes.systemColor !== undefined && Object.keys(attributes).length === 2;
}

function sidesOf({ firstAttribute, secondAttribute }: Attributes): string {
  return `${firstAttribute} ${secondAttribute}`;
}
