import { describe, expect, test } from 'vitest';
import { fileOf } from '../project';
import { loadLanguages } from './languages';
import { parseStringCatalog, parseStrings, stringsEntriesOf } from './parse-strings';

const parsed = (text: string, encoding?: BufferEncoding) =>
  Object.fromEntries(parseStrings(Buffer.from(text, encoding)));

const PLIST = String.raw`<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
	<!-- A comment. -->
	<key>a.text</key>
	<string>Käse &amp; "Brot" \n</string>
	<key>b.text</key>
	<string/>
</dict>
</plist>
`;

describe('a .strings file', () => {
  test('has comments, escapes and bare words', () => {
    const text = String.raw`/* "no" = "pair"; */ "a.text" = "Say \"hi\"\n\U00e9 // \\"; // note
      b.title=Plain ;`;
    expect(parsed(text)).toEqual({ 'a.text': 'Say "hi"\né // \\', 'b.title': 'Plain' });
  });

  // The expected characters are those of Unicode's table for the NeXTSTEP encoding.
  test.each([
    [String.raw`\101\0123\7`, 'A\n3\x07'],
    [String.raw`Gr\366\373e, caf\335\200\320`, 'Grüße, café\u00a0—'],
    [String.raw`\Ue9! \a\b\f\v\q`, 'é! \x07\b\f\vq'],
  ])('reads the escapes of %s as Foundation does', (written, meant) => {
    expect(parsed(`"a" = "${written}";`)).toEqual({ a: meant });
  });

  test('may have single quotes, and braces around it all', () => {
    expect(parsed(`{ 'a' = 'Say "hi"'; b = "'"; }\n`)).toEqual({ a: 'Say "hi"', b: "'" });
  });

  test.each(['utf8', 'utf16le'] as const)('may be an XML property list in %s', (encoding) => {
    expect(parsed(`\uFEFF${PLIST}`, encoding)).toEqual({
      'a.text': 'Käse & "Brot" \\n',
      'b.text': '',
    });
  });

  test.each([
    ['/* c */ "a.text" = "b" ;\n', '"a.text" = "b" ;', '"b"'],
    ['<dict><key>a</key> <string/></dict>', '<key>a</key> <string/>', '<string/>'],
    [
      PLIST.replace(/Käse.*n</, 'x<'),
      '<key>a.text</key>\n\t<string>x</string>',
      '<string>x</string>',
    ],
  ])('tells where an entry and its value stand', (text, whole, value) => {
    const [{ start, end, valueStart, valueEnd }] = stringsEntriesOf(text);
    expect([text.slice(start, end), text.slice(valueStart, valueEnd)]).toEqual([whole, value]);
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
    ['{ a = b;', /Line 1, column 9: expected "}"/i],
    [PLIST.replace('<string/>', '<true/>'), /Line 9, column 2: expected a <string>/i],
    [PLIST.replace('.dtd"', '.dtd" [<!ENTITY a "b">]'), /Line 2, column 1: a DOCTYPE/],
    ['bplist00\xd1', /binary property list/],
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

test.each([
  ['Base.lproj/Main.STORYBOARD', 'de.lproj/Main.strings'],
  ['Base.lproj/Main.storyboard', 'de.LPROJ/Main.STRINGS'],
  ['Base.lproj/Caf\u00e9.storyboard', 'de.lproj/Cafe\u0301.strings'],
])('%s is translated by %s', async (storyboard, table) => {
  const files = new Map([[table, fileOf(Buffer.from('"a.text" = "Hallo";'))]]);
  const { languages } = await loadLanguages(files, storyboard);
  expect(languages.map((each) => [each.code, each.translate('a.text', '')])).toEqual([
    ['de', 'Hallo'],
  ]);
});
