export type FontDesign = 'sans' | 'serif' | 'mono';

/** How a named family compares with the system font. All figures are fractions of the size. */
export interface FamilyMetrics {
  readonly design: FontDesign;
  readonly widthScale: number;
  readonly ascent: number;
  readonly lineHeight: number;
}

export const SYSTEM_METRICS: FamilyMetrics = {
  design: 'sans',
  widthScale: 1,
  ascent: 0.952,
  lineHeight: 1.1934,
};

type Row = [name: RegExp, FontDesign, widthScale: number, ascent: number, lineHeight: number];

const FAMILIES: Row[] = [
  [/courier/i, 'mono', 1, 0.83, 1.133],
  [/menlo|monaco|mono/i, 'mono', 1, 0.928, 1.164],
  [/condensed|narrow/i, 'sans', 0.8, 0.96, 1.2],
  [/helvetica ?neue/i, 'sans', 0.955, 0.952, 1.17],
  [/helvetica|arial/i, 'sans', 0.95, 0.92, 1.15],
  [/hiragino/i, 'sans', 1.05, 0.88, 1],
  [/avenir/i, 'sans', 0.98, 1, 1.366],
  [/futura/i, 'sans', 0.955, 1.04, 1.3],
  [/gill ?sans/i, 'sans', 0.87, 0.92, 1.15],
  [/trebuchet/i, 'sans', 0.87, 0.939, 1.161],
  [/verdana|lucida/i, 'sans', 1.08, 1, 1.215],
  [/georgia|charter/i, 'serif', 0.94, 0.917, 1.136],
  [/palatino|iowan/i, 'serif', 0.95, 1.04, 1.36],
  [/typewriter/i, 'serif', 1.05, 0.9, 1.154],
  [/times|garamond|baskerville|didot|bodoni|cochin|hoefler/i, 'serif', 0.86, 0.891, 1.11],
];

const UNKNOWN_FAMILY: FamilyMetrics = { ...SYSTEM_METRICS, widthScale: 0.96 };

export function familyMetrics(family: string | undefined): FamilyMetrics {
  if (family === undefined) return SYSTEM_METRICS;
  const row = FAMILIES.find(([name]) => name.test(family));
  if (!row) return UNKNOWN_FAMILY;
  const [, design, widthScale, ascent, lineHeight] = row;
  return { design, widthScale, ascent, lineHeight };
}
