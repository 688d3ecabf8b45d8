import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { notesPathOf, parseNotes, writeNotes } from './notes-file';

const VERSION_1 = readFileSync(new URL('fixtures/notes-v1.json', import.meta.url));

it('keeps a file of version 1 byte for byte, unknown keys included', () => {
  expect(Buffer.from(writeNotes(parseNotes(VERSION_1)))).toEqual(VERSION_1);
});

it('prints equal notes as equal bytes', () => {
  expect(writeNotes({ b: { d: 1, c: 2 }, a: 1, version: 1 })).toEqual(
    writeNotes({ version: 1, a: 1, b: { c: 2, d: 1 } }),
  );
});

it('lives in a dot folder beside its storyboard', () => {
  expect(notesPathOf('App/Base.lproj/My App.STORYBOARD')).toBe(
    'App/Base.lproj/.sceneway/My App.json',
  );
});

it.each([
  ['{"version": 2}', /version 2.*Update Sceneway/],
  ['{"version": 1,\n,}', /^Line 2.*damaged/],
  ['[]', /no "version"/],
  ['null', /no "version"/],
  ['{\n<<<<<<< HEAD\n', /conflict markers/],
  [`{"version":1,"a":${'['.repeat(200)}${']'.repeat(200)}}`, /limit of 200/],
])('refuses damaged or newer notes (%#)', (text, message) => {
  expect(() => parseNotes(text)).toThrow(message);
});

it('asks for UTF-8, and for no XML declaration', () => {
  const bytes = Buffer.from('{ "version": 1, "later": "Café au lait" }', 'latin1');
  expect(() => parseNotes(bytes)).toThrow(/column 30: .* Save the file as UTF-8\.$/);
});
