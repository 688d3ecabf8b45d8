import { expect, it } from 'vitest';
import { changedLines } from './changed-lines';

const numbered = (count: number, prefix = 'line') =>
  Array.from({ length: count }, (_, index) => `${prefix} ${index + 1}`);

it('shows each change with three lines around it, numbered as the file is now', () => {
  const before = numbered(40);
  const lines = changedLines(before.join('\n'), before.with(9, 'new').toSpliced(29, 1).join('\n'));
  expect(lines.map(({ change, number }) => change ?? number)).toEqual([
    7,
    8,
    9,
    'removed',
    'added',
    11,
    12,
    13,
    'skipped',
    27,
    28,
    29,
    'removed',
    30,
    31,
    32,
  ]);
});

it('shows nothing for equal texts, and everything when too much changed to compare', () => {
  expect(changedLines('a\r\nb', 'a\r\nb')).toEqual([]);
  expect(changedLines(numbered(1000).join('\n'), numbered(1000, 'row').join('\n'))).toHaveLength(
    2000,
  );
});

it('picks out the attributes that differ between two versions of a tag', () => {
  const lines = changedLines('<a x="1" y="2 3"/>', '<b/>\n<a x="1" y="2 4" z="5"/>');
  expect(lines.map(({ changedWords = [] }) => [...changedWords])).toEqual([
    ['y="2 3"'],
    [],
    ['y="2 4"', 'z="5"'],
  ]);
});
