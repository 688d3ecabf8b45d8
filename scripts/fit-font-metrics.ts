// Writes the table that text is measured with. Apple's font may not be shipped, so this starts from
// Inter's advances and corrects them towards the label widths that Xcode stored in real files.
// Usage: SCENEWAY_SHARED=<folder> tsx scripts/fit-font-metrics.ts

import { readFileSync, writeFileSync } from 'node:fs';
import { create, type Font as FontFile } from 'fontkit';
import { fontOf } from '../src/layout/text/font';
import {
  boldness,
  TRACKING_SIZES,
  trackingShares,
  type GlyphTable,
} from '../src/layout/text/measure';
import { platformOf } from '../src/storyboard/storyboard';
import { keyed, numberValue, rectValue } from '../src/storyboard/values';
import { corpusStoryboards } from '../src/testing/storyboards';
import { findAll } from '../src/xml/tree';

const OUTPUT = new URL('../src/layout/text/system-font.generated.json', import.meta.url);
const FIRST_BUILD_WITH_SAN_FRANCISCO = 11000;
/** Xcode rounds widths up to a whole pixel. */
const MEAN_ROUNDING = 0.25;
/** Most labels are stretched by constraints. Each round keeps only those this near the fit. */
const TOLERANCES = [0.12, 0.08, 0.05, 0.04, 0.03, 0.02, 0.02, 0.015, 0.015];
/** How firmly an advance keeps Inter's value, against the evidence of the labels. */
const STIFFNESS = 0.002;

function range(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

const SUBSETS = { latin: `${range(0x20, 0x7e)}…–—‘’“”•·°ß€£`, cyrillic: range(0x410, 0x44f) };
const CHARACTERS = Object.values(SUBSETS).join('');

function interAdvances(weight: number): number[] {
  return Object.entries(SUBSETS).flatMap(([subset, characters]) => {
    const path = `node_modules/@fontsource/inter/files/inter-${subset}-${weight}-normal.woff2`;
    const font = create(readFileSync(path)) as FontFile;
    return Array.from(characters, (character) => {
      const glyph = font.glyphForCodePoint(character.codePointAt(0)!);
      return (1000 * glyph.advanceWidth) / font.unitsPerEm;
    });
  });
}

const regular = interAdvances(400);
const bold = interAdvances(700);

// The unknowns, in order: a correction per character, the tracking, and bold's extra advance.
const TRACKING_AT = CHARACTERS.length;
const BOLD_AT = TRACKING_AT + TRACKING_SIZES.length;

interface Sample {
  readonly width: number;
  readonly interWidth: number;
  /** Points of width per unit of each unknown. */
  readonly factors: number[];
}

function sampleOf(text: string, size: number, weight: number, width: number): Sample {
  const unit = size / 1000;
  const share = boldness(weight);
  const factors = [
    ...Array.from(CHARACTERS, () => 0),
    ...trackingShares(size).map((part) => part * text.length * unit),
    share * text.length * unit,
  ];
  let interWidth = 0;
  for (const character of text) {
    const index = CHARACTERS.indexOf(character);
    factors[index]! += unit;
    interWidth += unit * (regular[index]! * (1 - share) + bold[index]! * share);
  }
  return { width: width - MEAN_ROUNDING, interWidth, factors };
}

function collectSamples(): Sample[] {
  const samples = new Map<string, Sample>();
  for (const { storyboard } of corpusStoryboards()) {
    const build = numberValue(storyboard.root, 'toolsVersion') ?? 0;
    if (platformOf(storyboard) !== 'iOS' || build < FIRST_BUILD_WITH_SAN_FRANCISCO) continue;
    for (const label of findAll(storyboard.root, (element) => element.tag === 'label')) {
      const { text, fixedFrame, misplaced } = label.attributes;
      const width = rectValue(label, 'frame')?.width;
      const isPlain = keyed(label, 'fontDescription')?.attributes.type !== undefined;
      if (!text || !width || !isPlain || fixedFrame || misplaced) continue;
      if (Array.from(text).some((character) => !CHARACTERS.includes(character))) continue;
      const { size, weight } = fontOf(label);
      samples.set([text, size, weight, width].join(), sampleOf(text, size, weight, width));
    }
  }
  return [...samples.values()];
}

function errorOf({ width, interWidth, factors }: Sample, unknowns: number[]): number {
  return factors.reduce((sum, factor, at) => sum + factor * unknowns[at]!, interWidth) - width;
}

/** Ridge regression, by coordinate descent. */
function refine(unknowns: number[], samples: Sample[]): void {
  const errors = samples.map((sample) => errorOf(sample, unknowns));
  for (let sweep = 0; sweep < 400; sweep++) {
    unknowns.forEach((value, at) => {
      const stiffness = at < TRACKING_AT ? STIFFNESS : STIFFNESS / 100;
      let slope = stiffness * value;
      let curvature = stiffness;
      samples.forEach(({ factors }, row) => {
        slope += factors[at]! * errors[row]!;
        curvature += factors[at]! ** 2;
      });
      const step = -slope / curvature;
      unknowns[at] = value + step;
      samples.forEach(({ factors }, row) => (errors[row]! += step * factors[at]!));
    });
  }
}

const all = collectSamples();
const unknowns = [
  ...Array.from(CHARACTERS, () => 0),
  ...TRACKING_SIZES.map((size) => Math.max(-60, 60 - 6 * size)),
  0,
];
for (const tolerance of TOLERANCES) {
  const near = all.filter(
    (sample) => Math.abs(errorOf(sample, unknowns)) < tolerance * Math.min(100, sample.width),
  );
  refine(unknowns, near);
  const mean = near.reduce((sum, one) => sum + Math.abs(errorOf(one, unknowns)), 0) / near.length;
  console.log(`${near.length} of ${all.length} labels, mean error ${mean.toFixed(2)} pt`);
}

const table: GlyphTable = {
  characters: CHARACTERS,
  regular: regular.map((advance, at) => Math.round(advance + unknowns[at]!)),
  bold: bold.map((advance, at) => Math.round(advance + unknowns[at]! + unknowns[BOLD_AT]!)),
  tracking: unknowns.slice(TRACKING_AT, BOLD_AT).map(Math.round),
};
writeFileSync(OUTPUT, `${JSON.stringify(table)}\n`);
