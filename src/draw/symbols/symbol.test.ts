import { expect, test } from 'vitest';
import { symbolOutline } from './symbol';

test.each([
  ['chevron.backward', 'chevron.left'],
  ['multiply.circle.fill', 'xmark.circle.fill'],
  ['document.on.document', 'doc.on.doc'],
  ['folder.badge.plus', 'folder'],
  ['leaf.fill', 'leaf'],
  ['play', 'play.fill'],
])('%s is drawn as %s', (name, relative) => {
  expect(symbolOutline(relative)).toBeDefined();
  expect(symbolOutline(name)).toEqual(symbolOutline(relative));
});

test('an enclosed symbol is composed of its shape and its glyph', () => {
  const circle = symbolOutline('circle.fill')!.path;
  const composed = symbolOutline('bell.circle.fill')!.path;
  expect(composed.startsWith(circle) && composed.length > circle.length).toBe(true);
});

test.each(['', 'no.such.symbol', 'constructor'])('%j has no outline', (name) => {
  expect(symbolOutline(name)).toBeUndefined();
});
