import { strToU8, zlibSync } from 'fflate';
import { crc32 } from '../../zip/crc32';

/** Decoded pixels as PDF.js hands them over. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** 1 for one-bit grey, 2 for RGB, 3 for RGBA. */
  readonly kind: 1 | 2 | 3;
  readonly data: Uint8Array;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const FORMATS = {
  1: { depth: 1, colorType: 0, bitsPerPixel: 1 },
  2: { depth: 8, colorType: 2, bitsPerPixel: 24 },
  3: { depth: 8, colorType: 6, bitsPerPixel: 32 },
};

const uint32 = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, data: Iterable<number>): number[] {
  const body = Uint8Array.from([...strToU8(type), ...data]);
  return [...uint32(body.length - 4), ...body, ...uint32(crc32(body))];
}

export function encodePng({ width, height, kind, data }: Pixels): Uint8Array {
  const { depth, colorType, bitsPerPixel } = FORMATS[kind];
  const stride = Math.ceil((width * bitsPerPixel) / 8);
  // Each row starts with its filter type, which is zero for none.
  const rows = new Uint8Array((stride + 1) * height);
  for (let row = 0; row < height; row++) {
    rows.set(data.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  }
  return Uint8Array.from([
    ...SIGNATURE,
    ...chunk('IHDR', [...uint32(width), ...uint32(height), depth, colorType, 0, 0, 0]),
    ...chunk('IDAT', zlibSync(rows)),
    ...chunk('IEND', []),
  ]);
}
