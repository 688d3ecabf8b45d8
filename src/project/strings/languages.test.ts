import { describe, expect, test } from 'vitest';
import { fileOf } from '../project';
import { loadLanguages } from './languages';
import { parseStringCatalog, parseStrings } from './parse-strings';

const parsed = (text: string, encoding?: BufferEncoding) =>
  Object.fromEntries(parseStrings(Buffer.from(text, encoding)));

describe('a .strings file', () => {
  test('has comments, escapes and bare words', () => {
    const text = String.raw`/* "no" = "pair"; */ "a.text" = "Say \"hi\"\n\U00e9 // \\"; // note
      b.title=Plain ;`;
    expect(parsed(text)).toEqual({ 'a.text': 'Say "hi"\né // \\', 'b.title': 'Plain' });
  });

  test('may be UTF-16', () => {
    expect(parsed('\uFEFF"a.text" = "日本";', 'utf16le')).toEqual({ 'a.text': '日本' });
  });

  test('in a code page is refused, with the place', () => {
    expect(() => parsed('"a" = "Grüße";', 'latin1')).toThrow(
      /Line 1, column 10: .*Save the file as UTF-8\.$/,
    );
  });

  test.each([
    ['"a" = "b"\n"c" = "d";', /Line 2, column 1: expected ";"/i],
    ['"a" = "b;', /Line 1, column 7: expected a translation/i],
    ['"a" "b";', /Line 1, column 5: expected "="/i],
  ])('names the place of a mistake in %j', (text, message) => {
    expect(() => parsed(text)).toThrow(message);
  });
});

const unit = (value: string) => ({ stringUnit: { state: 'translated', value } });
const CATALOG = JSON.stringify({
  sourceLanguage: 'en',
  strings: {
    'a.text': {
      localizations: {
        ar: unit('مرحبا'),
        fr: { variations: { device: { mac: unit('Mac'), other: unit('Salut') } } },
      },
    },
    'b.text': {},
  },
});

test('a string catalog gives each language, with the general variation', () => {
  expect(parseStringCatalog(Buffer.from(CATALOG)).get('fr')).toEqual(
    new Map([['a.text', 'Salut']]),
  );
  expect(
    parseStringCatalog(Buffer.from(CATALOG.replace('Salut"', 'a,}",')))
      .get('fr')
      ?.get('a.text'),
  ).toBe('a,}');
  expect(() => parseStringCatalog(Buffer.from('{}'))).toThrow(/strings is missing/);
});

test('a storyboard has the languages of the files that share its name and folder', async () => {
  const texts = {
    'App/de.lproj/Main.strings': '"a.text" = "Hallo";',
    'App/it.lproj/Main.strings': '"a.text" = ',
    'App/mul.lproj/Main.xcstrings': CATALOG,
    'App/es.lproj/Other.strings': '"a.text" = "Hola";',
    'Widget/nl.lproj/Main.strings': '"a.text" = "Hoi";',
  };
  const files = new Map(
    Object.entries(texts).map(([path, text]) => [path, fileOf(Buffer.from(text))]),
  );
  const { languages, failures } = await loadLanguages(files, 'App/Base.lproj/Main.storyboard');
  expect(
    languages.map((each) => [each.name, each.rightToLeft, each.translate('a.text', 'Hello')]),
  ).toEqual([
    ['Arabic', true, 'مرحبا'],
    ['French', false, 'Salut'],
    ['German', false, 'Hallo'],
  ]);
  expect(languages[2]?.translate('b.text', 'Untranslated')).toBe('Untranslated');
  expect([...failures.keys()]).toEqual(['App/it.lproj/Main.strings']);
});
