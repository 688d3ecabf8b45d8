import { expect, test } from 'vitest';
import { pngScale } from './export';

test.each([
  [40_000, 30_000],
  [700_000, 900],
  [900, 700_000],
])(
  'a map of %i by %i points stays within 16,384 pixels a side and 48 megapixels',
  (width, height) => {
    const scale = pngScale({ width, height });
    expect(Math.round(Math.max(width, height) * scale)).toBeLessThanOrEqual(16_384);
    expect(Math.floor(width * scale) * Math.floor(height * scale)).toBeLessThanOrEqual(48_000_000);
  },
);
