import * as z from 'zod/mini';
import { InputError } from '../../xml/input-error';
import { positionAt } from '../../xml/position';
import { readJson, readText } from '../assets/read-text';

/** Translations by key. A storyboard's keys are an object id and a property: `a1B-2c-D3e.text`. */
export type Strings = ReadonlyMap<string, string>;

const BLANK = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"|[\w$./:-]+/y;
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t' }));

/** Reads a `.strings` file: `"key" = "value";` with C comments. */
export function parseStrings(bytes: Uint8Array): Strings {
  const text = readText(bytes);
  const strings = new Map<string, string>();
  let offset = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset;
    const match = pattern.exec(text)?.[0];
    offset += match?.length ?? 0;
    return match;
  }

  function expect(pattern: RegExp, description: string): string {
    const token = take(pattern);
    if (!token) throw new InputError(`Expected ${description}.`, positionAt(text, offset));
    take(BLANK);
    return token;
  }

  take(BLANK);
  while (offset < text.length) {
    const key = unquote(expect(STRING, 'a key in double quotes'));
    if (text[offset] !== ';') {
      expect(/=/y, '"=" after the key');
      strings.set(key, unquote(expect(STRING, 'a translation in double quotes')));
    }
    expect(/;/y, '";" after the translation');
  }
  return strings;
}

function unquote(token: string): string {
  return token
    .replace(/^"|"$/g, '')
    .replace(
      /\\(?:[Uu]([\da-fA-F]{4})|([^]))/g,
      (_, code: string | undefined, character: string) =>
        code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES.get(character) ?? character),
    );
}

const unit = z.object({ stringUnit: z.optional(z.object({ value: z.string() })) });
const localization = z.extend(unit, {
  variations: z.optional(z.record(z.string(), z.object({ other: z.optional(unit) }))),
});
const catalogSchema = z.object({
  strings: z.record(
    z.string(),
    z.object({ localizations: z.optional(z.record(z.string(), localization)) }),
  ),
});

/** Reads an `.xcstrings` string catalog, by language. Of variations it takes the general one. */
export function parseStringCatalog(bytes: Uint8Array): ReadonlyMap<string, Strings> {
  const parsed = catalogSchema.safeParse(readJson(bytes));
  if (!parsed.success) {
    const place = parsed.error.issues[0]?.path.join(' > ') || 'the top level';
    throw new InputError(
      `This is not a string catalog: ${place} is missing or has the wrong type.`,
    );
  }
  const languages = new Map<string, Map<string, string>>();
  for (const [key, { localizations = {} }] of Object.entries(parsed.data.strings)) {
    for (const [code, { stringUnit, variations = {} }] of Object.entries(localizations)) {
      const value = (stringUnit ?? Object.values(variations)[0]?.other?.stringUnit)?.value;
      if (value === undefined) continue;
      languages.set(code, (languages.get(code) ?? new Map<string, string>()).set(key, value));
    }
  }
  return languages;
}
