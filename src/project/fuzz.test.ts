import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { InputError } from '../base/input-error';
import { describeStoryboard } from '../storyboard/describe';
import { parseStoryboard, writeStoryboard } from '../storyboard/parse';
import { seededRandom } from '../testing/random';
import { sameContent } from '../xml/tree';
import { parseNotes, writeNotes } from './notes/notes-file';
import { parseStringCatalog, parseStrings } from './strings/parse-strings';
import { mutate } from './testing/mutate';
import { readZip } from './zip/read-zip';

/** Over all readers. docs/limits.md gives the command for a long run. */
const CASES = Number(process.env.SCENEWAY_FUZZ_CASES ?? 4000);

const fixture = (path) => readFileSync(new URL(path, import.meta.url));
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const storyboard = fixture('../storyboard/fixtures/Cafe.storyboard');
const notes = fixture('fixtures/notes-v1.json');
const strings =
  '/* Class = "UILabel"; */\n"dis-h0-lbl.text" = "Caf\\U00e9 \\"5\\"\\n";\nbare = value;\n';
const catalog = JSON.stringify({
  sourceLanguage: 'en',
  strings: { 'dis-h0-lbl.text': { localizations: { de: { stringUnit: { value: 'Käse' } } } } },
});
const zipOf = (level) =>
  Buffer.from(
    zipSync(
      { 'App/Main.storyboard': storyboard, 'App/notes.json': notes },
      { level, mtime: '2020-01-01' },
    ),
  );

const withoutSource = (element) => ({
  ...element,
  source: undefined,
  children: element.children.map(withoutSource),
});
const allText = (entries) => [...entries].flat().every((text) => typeof text === 'string');

/** `read` may refuse. What it returns must then pass `isClean`, which may not throw at all. */
const READERS = [
  {
    name: 'XML',
    seeds: [
      storyboard,
      utf16(storyboard),
      Buffer.from(String(storyboard).replace('UTF-8', 'cp1252'), 'latin1'),
    ],
    read: parseStoryboard,
    isClean(parsed, bytes) {
      const reprinted = parseStoryboard(
        writeStoryboard({ ...parsed, root: withoutSource(parsed.root) }),
      );
      return (
        bytes.equals(writeStoryboard(parsed)) &&
        sameContent(parsed.root, reprinted.root) &&
        Array.isArray(describeStoryboard(parsed).scenes)
      );
    },
  },
  {
    name: 'notes',
    seeds: [notes],
    read: parseNotes,
    isClean: (parsed) =>
      Buffer.from(writeNotes(parsed)).equals(writeNotes(parseNotes(writeNotes(parsed)))),
  },
  {
    name: '.strings',
    seeds: [Buffer.from(strings), utf16(strings)],
    read: parseStrings,
    isClean: allText,
  },
  {
    name: '.xcstrings',
    seeds: [Buffer.from(catalog)],
    read: parseStringCatalog,
    isClean: (languages) => [...languages.values()].every(allText),
  },
  {
    name: 'zip',
    seeds: [zipOf(0), zipOf(6)],
    read: (bytes) =>
      Promise.all(
        [...readZip(bytes)].map(async ([path, file]) => ({ path, content: await file.read() })),
      ),
    isClean: (files) =>
      files.every(
        ({ path, content }) =>
          !/^\/|(^|\/)\.\.(\/|$)/.test(path) &&
          [storyboard, notes, Buffer.of()].some((packed) => packed.equals(content)),
      ),
  },
];

it.each(READERS)(
  'the $name reader gives a clean result or a clean refusal',
  { timeout: 0 },
  async ({ seeds, read, isClean }) => {
    const random = seededRandom(6);
    const outcomes = new Set();
    for (let index = 0; index < CASES / READERS.length; index++) {
      const bytes = mutate(random.pick(seeds), random);
      const outcome = await Promise.resolve(bytes)
        .then(read)
        .then(
          (result) => (isClean(result, bytes) ? 'read' : `misread ${bytes.toString('base64')}`),
          (error) =>
            error instanceof InputError ? 'refused' : `${error} on ${bytes.toString('base64')}`,
        );
      outcomes.add(outcome);
    }
    expect(outcomes).toEqual(new Set(['read', 'refused']));
  },
);
