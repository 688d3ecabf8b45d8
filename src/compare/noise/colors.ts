import { numberValue } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';

/** A quarter of the smallest step that a colour picker makes. */
const TOLERANCE = 0.001;

/** Whether two `<color>` elements are one colour, as different releases of Xcode write it. */
export function sameColor(a: XmlElement, b: XmlElement): boolean {
  if (colorName(a) !== undefined || colorName(b) !== undefined) {
    return colorName(a) === colorName(b);
  }
  const [first, second] = [components(a), components(b)];
  if (!first || !second) return false;
  const isGrey = first[0] === first[1] && first[1] === first[2];
  return (
    (isGrey || isWideGamut(a) === isWideGamut(b)) &&
    first.every((value, index) => Math.abs(value - second[index]!) < TOLERANCE)
  );
}

/** A named colour's components are only a cache. */
export function colorName({ attributes }: XmlElement): string | undefined {
  const { systemColor, xcode11CocoaTouchSystemColor, cocoaTouchSystemColor, name } = attributes;
  return systemColor ?? xcode11CocoaTouchSystemColor ?? cocoaTouchSystemColor ?? name;
}

/** Red, green, blue and alpha, from 0 to 1. */
export function components(color: XmlElement): number[] | undefined {
  const white = numberValue(color, 'white');
  const channels = ['red', 'green', 'blue'].map((name) => numberValue(color, name) ?? white);
  if (!channels.every((channel) => channel !== undefined)) return undefined;
  return [...channels, numberValue(color, 'alpha') ?? 1];
}

export function isWideGamut(color: XmlElement): boolean {
  return color.attributes.customColorSpace === 'displayP3';
}
