import { componentsOf, type Color } from '../../project/assets/color';
import { withAttribute } from '../../storyboard/change/change-element';
import { isColorMatched, withRoot, type Storyboard } from '../../storyboard/storyboard';
import { formatNumber } from '../../storyboard/values';
import { createElement, listOf, mapChildren, type XmlElement } from '../../xml/tree';
import type { Dialect } from '../dialect';
import { withItem } from '../lists';

// Xcode compiles colours in two ways. In a document with `colorMatched`, the app gets the
// components of sRGB colours and gamma 2.2 grays as they are, and all others converted. In one
// without, it is the calibrated colours that keep their components.

const SRGB = { colorSpace: 'custom', customColorSpace: 'sRGB' };
const GAMMA_22 = { colorSpace: 'custom', customColorSpace: 'genericGamma22GrayColorSpace' };
const XCODE_8_FORMAT = { name: 'documents saved in the Xcode 8 format', minToolsVersion: '8.0' };

export type ColorDialect = Pick<Dialect, 'isColorMatched'>;

export function rgbElement(dialect: ColorDialect, color: Color, key?: string): XmlElement {
  const [red, green, blue, alpha] = componentsOf(color).map(component);
  const space = dialect.isColorMatched ? SRGB : { colorSpace: 'calibratedRGB' };
  return createElement('color', { key, red, green, blue, alpha, ...space });
}

export function grayElement(
  dialect: ColorDialect,
  key: string | undefined,
  white: number,
  alpha = 1,
): XmlElement {
  const space = dialect.isColorMatched ? GAMMA_22 : { colorSpace: 'calibratedWhite' };
  return createElement('color', {
    key,
    white: component(white),
    alpha: component(alpha),
    ...space,
  });
}

/**
 * The document with `colorMatched`, which named and system colours need. As when Xcode 8 opened
 * an older file, the colours that it has are rewritten so that the app shows what it did before.
 */
export function withColorMatching(storyboard: Storyboard): Storyboard {
  if (isColorMatched(storyboard)) return storyboard;
  const root = withAttribute(withMatchedColors(storyboard.root), 'colorMatched', 'YES');
  const isDeclared = listOf(root, 'dependencies').some(
    ({ attributes }) => attributes.name === XCODE_8_FORMAT.name,
  );
  const capability = createElement('capability', XCODE_8_FORMAT);
  return withRoot(storyboard, isDeclared ? root : withItem(root, 'dependencies', capability));
}

/** An element of a document without `colorMatched`, as it must be written in one with it. */
export function withMatchedColors(element: XmlElement): XmlElement {
  if (element.tag !== 'color') return mapChildren(element, withMatchedColors);
  const { key, white, red = white, green = white, blue = white, alpha } = element.attributes;
  const { colorSpace, customColorSpace = colorSpace } = element.attributes;
  if (!customColorSpace?.startsWith('calibrated')) return element;
  // Grays too: in a table or a text view, Xcode takes a white gray for the system's background.
  return createElement('color', { key, red, green, blue, alpha, ...SRGB });
}

function component(value: number): string {
  return formatNumber(Number(value.toFixed(10)));
}
