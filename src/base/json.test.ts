import { expect, test } from 'vitest';
import { InputError } from './input-error';
import { parseJson } from './json';

test.each([
  ['a missing comma', '{\n  "a": 1\n  "b": 2\n}', 'Line 3, column 3'],
  ['a trailing comma', '[\n  1,\n]', 'Line 3, column 1'],
  ['a comment', '{\r\n  // a\r\n}', 'Line 2, column 3'],
  ['a bare word', '{\n"a": yes\n}', 'Line 2, column 6'],
  ['a cut-off file', '{\n"a": [', 'Line 2, column 7'],
  ['nothing', '', 'Line 1, column 1'],
  ['endless nesting', `\n${'['.repeat(100_000)}`, 'Line 2,'],
])('JSON with %s is refused with its place', (_, text, place) => {
  expect(() => parseJson(text)).toThrow(InputError);
  expect(() => parseJson(text)).toThrow(place);
});
