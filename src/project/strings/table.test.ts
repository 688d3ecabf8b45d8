import { describe, expect, it } from 'vitest';
import { stringsIn, withoutKeys, withTranslation, type Table } from './table';

const tableOf = (text: string, name = 'Main.strings'): Table => ({
  path: `de.lproj/${name}`,
  bytes: Buffer.from(text),
});
const textOf = ({ bytes }: Table) => Buffer.from(bytes).toString();

describe('a .strings file', () => {
  const lines = [
    '// Ours',
    '',
    '/* A */',
    '"a.text"  =  "Eins";',
    '',
    '/* B */',
    '"b.text" = "\\U00e4"; // odd',
    '',
  ];

  it.each([
    ['UTF-8', (text: string) => Buffer.from(text)],
    ['UTF-8 with a mark', (text: string) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 without a mark', (text: string) => Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('keeps every other byte in %s', (_, encoded) => {
    const text = lines.join('\r\n');
    const table = { path: 'de.lproj/Main.strings', bytes: encoded(text) };
    const changed = withTranslation(
      withTranslation(table, 'de', 'a.text', 'Grü"ß\\\n😀'),
      'de',
      'c.title',
      '$&',
    );
    expect(Buffer.from(changed.bytes)).toEqual(
      encoded(`${text.replace('Eins', 'Grü\\"ß\\\\\\n😀')}"c.title" = "$&";\r\n`),
    );
    expect(withTranslation(table, 'de', 'b.text', 'ä')).toBe(table);
  });

  it('loses an entry with its comment, and nothing else', () => {
    const table = tableOf(lines.join('\n'));
    const without = (...keys: string[]) => textOf(withoutKeys(table, (key) => keys.includes(key)));
    expect(without('a.text')).toBe('// Ours\n\n/* B */\n"b.text" = "\\U00e4"; // odd\n');
    expect(without('b.text')).toBe('// Ours\n\n/* A */\n"a.text"  =  "Eins";\n');
    expect(without('a.text', 'b.text')).toBe('// Ours\n');
  });

  it('changes the later of two entries with one key, and removes both', () => {
    const table = tableOf('"a" = "1"; "b" = "2"; "a" = "3";\n');
    expect(textOf(withTranslation(table, 'de', 'a', 'x'))).toBe(
      '"a" = "1"; "b" = "2"; "a" = "x";\n',
    );
    expect(textOf(withTranslation(table, 'de', 'a', null))).toBe(' "b" = "2";\n');
  });

  it.each([
    '',
    '// None yet',
    '"a" = "1"; // last',
    '{ /* } */ }',
    '{ "a" = "1"; }',
    '<plist version="1.0"><dict/></plist>',
    '<plist version="1.0"><dict><!-- </dict> --></dict></plist>',
    '<plist version="1.0"></plist>',
    '<plist version="1.0"/>',
  ])('takes a new entry when it is `%s`', (text) => {
    const [before, after] = [tableOf(text), withTranslation(tableOf(text), 'de', 'k', 'a < "b"')];
    expect(stringsIn(after).get('de')).toEqual(
      new Map([...stringsIn(before).get('de')!, ['k', 'a < "b"']]),
    );
  });

  it('stays XML when it is XML', () => {
    const plist = (...entries: string[]) =>
      `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">\n<plist version="1.0">\n<dict>\n${entries.join('')}</dict>\n</plist>\n`;
    const entry = (key: string, value: string) =>
      `\t<key>${key}</key>\n\t<string>${value}</string>\n`;
    const table = tableOf(plist(entry('a', '&#228;'), entry('b', 'Zwei')));
    expect(
      textOf(withTranslation(withTranslation(table, 'de', 'b', 'Q&A'), 'de', 'c', 'Drei')),
    ).toBe(plist(entry('a', '&#228;'), entry('b', 'Q&amp;A'), entry('c', 'Drei')));
    expect(textOf(withTranslation(table, 'de', 'a', null))).toBe(plist(entry('b', 'Zwei')));
  });
});

describe('a string catalog', () => {
  const unit = (value: string, state = 'translated') => ({ stringUnit: { state, value } });
  /** Spaced as Xcode does. */
  const catalog = (entries: Record<string, object>) => {
    const strings = Object.entries(entries).map(([key, localizations]) => [key, { localizations }]);
    const json = { sourceLanguage: 'en', strings: Object.fromEntries(strings), version: '1.0' };
    return JSON.stringify(json, null, 2).replaceAll('": ', '" : ');
  };
  const a = { en: unit('One', 'new'), fr: unit('Un', 'needs_review') };
  const c = { de: { variations: { device: { ipad: unit('Drei'), other: unit('3') } } } };
  const table = tableOf(catalog({ a, c }), 'Main.xcstrings');

  it.each([
    ['en', 'a', { a: { ...a, en: unit('X', 'new') }, c }],
    ['fr', 'a', { a: { ...a, fr: unit('X') }, c }],
    ['de', 'a', { a: { de: unit('X'), ...a }, c }],
    ['de', 'b', { a, b: { de: unit('X') }, c }],
    [
      'de',
      'c',
      { a, c: { de: { variations: { device: { ipad: unit('Drei'), other: unit('X') } } } } },
    ],
  ])('takes a text in "%s" for the key "%s"', (code, key, expected) => {
    expect(textOf(withTranslation(table, code, key, 'X'))).toBe(catalog(expected));
  });

  it('loses a language of a key, or a whole key', () => {
    expect(textOf(withTranslation(table, 'en', 'a', null))).toBe(catalog({ a: { fr: a.fr }, c }));
    expect(textOf(withoutKeys(table, (key) => key === 'c'))).toBe(catalog({ a }));
    const emptied = withoutKeys(table, () => true);
    expect(textOf(withTranslation(emptied, 'de', 'b', 'X'))).toBe(
      catalog({ b: { de: unit('X') } }),
    );
  });
});
