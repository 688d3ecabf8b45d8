import { XCODE } from '../../layout/xcode-build';
import type { Color } from '../../project/assets/color';
import { findSystemColor } from '../../project/assets/system-colors';
import { withList } from '../../storyboard/change/change-element';
import { scenesOf } from '../../storyboard/scene';
import { withRoot, type Storyboard } from '../../storyboard/storyboard';
import type { Size } from '../../storyboard/values';
import { createElement, listOf, type XmlElement } from '../../xml/tree';
import { dialectOf } from '../dialect';
import { withSortedItem } from '../lists';
import { rgbElement } from './color-spaces';
import { capabilityNamed, needKey, needsOf, type Need } from './needs';

/** The sizes that Xcode records for an image that it cannot find, and for a symbol. */
const UNKNOWN_IMAGE = { width: 16, height: 16 };
const SYMBOL = { width: 128, height: 128 };
const UNKNOWN_COLOR = '#808080';

/** Declares what the new scenes need and the old did not, and drops what nothing needs any more. */
export function updateDeclarations(
  storyboard: Storyboard,
  oldScenes: readonly XmlElement[],
  newScenes: readonly XmlElement[],
  knownResources: readonly XmlElement[],
): Storyboard {
  const before = new Map(oldScenes.flatMap((scene) => [...needsOf(scene)]));
  const after = new Map(newScenes.flatMap((scene) => [...needsOf(scene)]));
  const known = new Map(knownResources.map((resource) => [declarationKey(resource), resource]));
  let { root } = storyboard;
  for (const [key, need] of after) {
    if (before.has(key) || !isDeclaredHere(storyboard, need)) continue;
    const isDeclared = listOf(root, listFor(need)).some((item) => declarationKey(item) === key);
    if (!isDeclared)
      root = withSortedItem(root, listFor(need), known.get(key) ?? declaration(need), sortKey);
  }
  for (const [key, need] of before) {
    if (after.has(key) || isStillNeeded(storyboard, key)) continue;
    const kept = listOf(root, listFor(need)).filter((item) => declarationKey(item) !== key);
    root = withList(root, listFor(need), kept);
  }
  return withRoot(storyboard, root);
}

/** The entries of `<resources>` that some elements use. */
export function resourcesUsedBy(
  storyboard: Storyboard,
  elements: readonly XmlElement[],
): XmlElement[] {
  const keys = new Set(elements.flatMap((element) => [...needsOf(element).keys()]));
  return listOf(storyboard.root, 'resources').filter((resource) =>
    keys.has(declarationKey(resource)),
  );
}

export function imageResource(
  name: string,
  knownSize: Size | undefined,
  catalog?: string,
): XmlElement {
  const size = knownSize ?? (catalog ? SYMBOL : UNKNOWN_IMAGE);
  return createElement('image', {
    name,
    catalog,
    width: String(size.width),
    height: String(size.height),
  });
}

export function colorResource(tag: string, name: string, color: Color): XmlElement {
  return createElement(tag, { name }, [rgbElement({ isColorMatched: true }, color)]);
}

function declaration({ tag, name, catalog }: Need): XmlElement {
  if (tag === 'image') return imageResource(name, undefined, catalog);
  if (tag === 'capability')
    return createElement(tag, { name, minToolsVersion: capabilityNamed(name)?.minToolsVersion });
  const color = tag === 'systemColor' ? findSystemColor(name, false) : undefined;
  return colorResource(tag, name, color ?? UNKNOWN_COLOR);
}

function isDeclaredHere(storyboard: Storyboard, { tag, name }: Need): boolean {
  const dialect = dialectOf(storyboard);
  if (tag !== 'capability') return dialect.declaresResources;
  return !capabilityNamed(name)?.onlyBeforeXcode10 || dialect.build < XCODE[10];
}

function isStillNeeded(storyboard: Storyboard, key: string): boolean {
  const { root } = storyboard;
  const outsideScenes = {
    ...root,
    children: root.children.filter((child) => child.tag === 'color'),
  };
  return (
    needsOf(outsideScenes).has(key) ||
    scenesOf(storyboard).some((scene) => needsOf(scene.element).has(key))
  );
}

function listFor(need: Need): string {
  return need.tag === 'capability' ? 'dependencies' : 'resources';
}

function declarationKey(element: XmlElement): string {
  return needKey(element.tag, element.attributes.name);
}

/** By tag and name, after the unnamed `<deployment>` and `<plugIn>`. */
function sortKey(element: XmlElement): string {
  return element.attributes.name === undefined ? '' : declarationKey(element);
}
