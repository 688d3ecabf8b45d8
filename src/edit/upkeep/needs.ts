import { memoize } from '../../storyboard/memoize';
import { attributeEntries, walk } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';

/** Something that the file must declare in `<dependencies>` or `<resources>` because it is used. */
export interface Need {
  readonly tag: 'capability' | 'image' | 'namedColor' | 'systemColor';
  readonly name: string;
  /** `system` for an SF Symbol. */
  readonly catalog?: string | undefined;
}

interface Capability {
  readonly minToolsVersion: string;
  readonly isUsedBy: (element: XmlElement) => boolean;
  /** Xcode 10 stopped declaring what every version still in use could read. */
  readonly onlyBeforeXcode10?: boolean;
}

export const CAPABILITIES: ReadonlyMap<string, Capability> = new Map(
  Object.entries<Capability>({
    'Safe area layout guides': {
      minToolsVersion: '9.0',
      isUsedBy: ({ attributes }) =>
        attributes.key === 'safeArea' || attributes.useSafeAreas === 'YES',
    },
    'Named colors': { minToolsVersion: '9.0', isUsedBy: isNamedColor },
    'System colors in document resources': {
      minToolsVersion: '11.0',
      isUsedBy: isDeclaredSystemColor,
    },
    'collection view cell content view': {
      minToolsVersion: '11.0',
      isUsedBy: ({ tag }) => tag === 'collectionViewCellContentView',
    },
    'Stack View standard spacing': {
      minToolsVersion: '9.0',
      isUsedBy: ({ attributes }) => attributes.spacingType === 'standard',
    },
    'Image references': {
      minToolsVersion: '12.0',
      isUsedBy: ({ tag }) => tag === 'imageReference',
    },
    'Segues with Peek and Pop': {
      minToolsVersion: '7.1',
      isUsedBy: ({ tag, attributes }) => tag === 'segue' && attributes.key === 'preview',
    },
    'Constraints to layout margins': {
      minToolsVersion: '6.0',
      onlyBeforeXcode10: true,
      isUsedBy: ({ attributes }) =>
        [attributes.firstAttribute, attributes.secondAttribute].some((name) =>
          name?.includes('Margin'),
        ),
    },
    'Constraints with non-1.0 multipliers': {
      minToolsVersion: '5.1',
      onlyBeforeXcode10: true,
      isUsedBy: ({ tag, attributes }) =>
        tag === 'constraint' && attributes.multiplier !== undefined,
    },
    'Aspect ratio constraints': {
      minToolsVersion: '5.1',
      onlyBeforeXcode10: true,
      isUsedBy: ({ attributes }) =>
        /^(widthheight|heightwidth)$/.test(
          `${attributes.firstAttribute}${attributes.secondAttribute}`,
        ),
    },
  }),
);

/** The same for a need and for the element that declares it. */
export function needKey(tag: string, name: string | undefined): string {
  return `${tag} ${name}`;
}

/** What an element and everything in it need, by `needKey`. */
export const needsOf = memoize((root: XmlElement): ReadonlyMap<string, Need> => {
  const needs = new Map<string, Need>();
  walk(root, (element) => {
    for (const need of ownNeeds(element)) needs.set(needKey(need.tag, need.name), need);
  });
  return needs;
});

function ownNeeds(element: XmlElement): Need[] {
  const { name = '', systemColor = '', catalog } = element.attributes;
  const needs = imageNames(element).map((image): Need => ({ tag: 'image', name: image, catalog }));
  if (isNamedColor(element)) needs.push({ tag: 'namedColor', name });
  if (isDeclaredSystemColor(element)) needs.push({ tag: 'systemColor', name: systemColor });
  for (const [capability, { isUsedBy }] of CAPABILITIES) {
    if (isUsedBy(element)) needs.push({ tag: 'capability', name: capability });
  }
  return needs;
}

function imageNames(element: XmlElement): string[] {
  const holdsImage = (name: string): boolean =>
    name === 'image' ||
    name.endsWith('Image') ||
    (name === 'value' && element.attributes.type === 'image');
  return attributeEntries(element)
    .filter(([name, value]) => holdsImage(name) && !['', 'YES', 'NO'].includes(value))
    .map(([, value]) => value);
}

function isNamedColor({ tag, attributes }: XmlElement): boolean {
  return tag === 'color' && attributes.name !== undefined && attributes.catalog === undefined;
}

/** Xcode 11 wrote a system colour's value beside its name; later versions put it in `<resources>`. */
function isDeclaredSystemColor({ tag, attributes }: XmlElement): boolean {
  return (
    tag === 'color' && attributes.systemColor !== undefined && Object.keys(attributes).length === 2
  );
}
