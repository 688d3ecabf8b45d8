import type { Screen } from '../../layout/devices';
import { variationsOn } from '../../layout/variations';
import { withAttribute, withAttributes } from '../../storyboard/change/change-element';
import { formatNumber, type Size } from '../../storyboard/values';
import { mapChildren, type XmlElement } from '../../xml/tree';

/** Frames on a 3x screen fall on thirds of a point, which two decimals are enough to hit. */
export function roundPoints(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}

/** Sets the constant of one size class or, without one, the constraint's own. */
export function withConstant(
  constraint: XmlElement,
  value: number,
  sizeClass?: string,
): XmlElement {
  const constant = roundPoints(value);
  if (sizeClass !== undefined) {
    return mapChildren(constraint, (variation) =>
      variation.attributes.key === sizeClass
        ? withAttribute(variation, 'constant', formatNumber(constant))
        : variation,
    );
  }
  return withAttributes(constraint, {
    constant: constant === 0 ? null : String(constant),
    symbolic: null,
    symbolType: null,
  });
}

/** The key of the variation whose constant holds on a screen, if it is not the constraint's own. */
export function sizeClassInForce(constraint: XmlElement, screen: Screen): string | undefined {
  return variationsOn(constraint, screen).findLast(
    ({ attributes }) => attributes.constant !== undefined,
  )?.attributes.key;
}

/** A size as the multiplier of `width = height`, in lowest terms. */
export function ratioOf({ width, height }: Size): string {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  // Rounding to sixths keeps both halves and thirds of a point exact.
  const [above, below] = [Math.max(1, Math.round(width * 6)), Math.max(1, Math.round(height * 6))];
  return `${above / divisor(above, below)}:${below / divisor(above, below)}`;
}
