import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseStoryboard } from '../../storyboard/parse';
import { hasShared, sharedPath } from '../../testing/shared';
import { textOf } from '../../testing/storyboards';
import { diffStoryboards } from '../diff';
import { checkMerge } from '../testing/checker';
import { errorsOf, mergeTexts, readMarked } from '../testing/merge-texts';
import { writeMerged } from './files/marked-file';
import { mergeStoryboards } from './merge';

const REQUIRED_CLEAN = 23;

function realMerges() {
  const rows = readFileSync(sharedPath('merges', 'SOURCES.tsv'), 'utf8').trim().split('\n');
  return rows.slice(1).map((row) => {
    const [folder = '', , , , gitHunks] = row.split('\t');
    const [base, ours, theirs] = ['base', 'ours', 'theirs'].map((name) =>
      readFileSync(sharedPath('merges', folder, `${name}.storyboard`), 'utf8'),
    ) as [string, string, string];
    const result = mergeTexts(base, ours, theirs);
    return { folder, base, ours, theirs, result, gitFails: Number(gitHunks) > 0 };
  });
}

describe.skipIf(!hasShared)('real merges', () => {
  const merges = hasShared ? realMerges() : [];
  const clean = merges.filter(({ result }) => result.conflicts.length === 0);
  const conflicted = merges.filter((merge) => !clean.includes(merge));

  test('all that git can do are clean, and most of those that it cannot', () => {
    expect(conflicted.filter(({ gitFails }) => !gitFails).map(({ folder }) => folder)).toEqual([]);
    expect(clean.filter(({ gitFails }) => gitFails).length).toBeGreaterThanOrEqual(REQUIRED_CLEAN);
  });

  test("another parser finds both sides' changes in every clean result", () => {
    for (const { folder, base, ours, theirs, result } of clean) {
      expect(checkMerge({ base, ours, theirs, merged: result.text }), folder).toEqual([]);
    }
  });

  test('no result has an error that neither side had, whichever side is taken', () => {
    for (const { folder, ours, theirs, result } of merges) {
      const found = [...new Set([result.ours, result.theirs])].flatMap((one) => [...errorsOf(one)]);
      const sides = found.length > 0 ? [ours, theirs] : [];
      const earlier = sides.flatMap((text) => [...errorsOf(parseStoryboard(text))]);
      expect(earlier, folder).toEqual(expect.arrayContaining(found));
    }
  });

  test('a row that both sides made is there once, with its outlet', () => {
    const { result } = merges.find(({ folder }) => folder.endsWith('5e39b569-Settings'))!;
    for (const side of ['ours', 'theirs'] as const) {
      const found = textOf(result[side]).match(
        /text="Enable JavaScript"|"enableJavaScriptSwitch"/g,
      );
      expect(found).toEqual(['text="Enable JavaScript"', '"enableJavaScriptSwitch"']);
    }
  });

  test("every line is one side's, but for those of which both sides changed parts", () => {
    for (const { folder, base, ours, theirs, result } of clean) {
      const known = new Set(`${ours}\n${theirs}`.replaceAll('\uFEFF', '').split('\n'));
      const wasChangedByBoth = (line: string) => {
        const id = / id="[^"]*"/.exec(line)?.[0];
        if (id === undefined) return line.includes('<rect key="frame"');
        return !known.has(base.split('\n').find((earlier) => earlier.includes(id))!);
      };
      const fresh = result.text.split('\n').filter((line) => !known.has(line));
      expect(
        fresh.filter((line) => !wasChangedByBoth(line)),
        folder,
      ).toEqual([]);
    }
  });

  test('a marked file, opened again, gives each side back', () => {
    for (const { folder, result } of conflicted) {
      const again = mergeStoryboards(readMarked(writeMerged(result)));
      for (const side of ['ours', 'theirs'] as const) {
        expect(diffStoryboards(result[side], again[side]).scenes, folder).toEqual([]);
      }
    }
  });

  test('the rest leave both sides in the file, each of them sound', () => {
    for (const { folder, result } of conflicted) {
      const sides = readMarked(writeMerged(result));
      for (const side of ['ours', 'theirs'] as const) {
        const text = textOf(sides[side]);
        expect(text, folder).toBe(textOf(result[side]));
        expect(checkMerge({ base: text, ours: text, theirs: text, merged: text }), folder).toEqual(
          [],
        );
      }
    }
  });
});
