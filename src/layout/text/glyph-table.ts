/** The system font's advances and tracking, in thousandths of the font size. */
export interface GlyphTable {
  readonly characters: string;
  /** One advance per character, at weights 400 and 700. */
  readonly regular: readonly number[];
  readonly bold: readonly number[];
  /** What is added to each advance, at each of `TRACKING_SIZES`. */
  readonly tracking: readonly number[];
}

export const TRACKING_SIZES = [9, 12, 15, 17, 20, 28, 60];

/** How far a weight lies from regular (0) to bold (1). Other weights follow the same line. */
export function boldness(weight: number): number {
  return (weight - 400) / 300;
}

/** Each tracking size's part in the tracking at `size`: a straight line between neighbours. */
export function trackingShares(size: number): number[] {
  const clamped = Math.min(TRACKING_SIZES.at(-1)!, Math.max(TRACKING_SIZES[0]!, size));
  return TRACKING_SIZES.map((known, index) => {
    const neighbour = TRACKING_SIZES[clamped < known ? index - 1 : index + 1];
    return neighbour === undefined ? 1 : Math.max(0, (neighbour - clamped) / (neighbour - known));
  });
}
