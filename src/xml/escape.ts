const CHARACTER_BY_ENTITY = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const ENTITY_BY_CHARACTER = new Map(
  [...CHARACTER_BY_ENTITY].map(([name, character]) => [character, `&${name};`]),
);

/** Characters that XML 1.0 cannot hold at all, not even as a reference. */
// oxlint-disable-next-line no-control-regex
export const FORBIDDEN_CHARACTER = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/;

/** The character that `&name;` stands for, if it is a valid reference. */
export function resolveReference(name: string): string | undefined {
  const digits = /^#(?:x([\da-fA-F]+)|(\d+))$/.exec(name);
  if (!digits) return CHARACTER_BY_ENTITY.get(name);
  const code = digits[1] ? parseInt(digits[1], 16) : Number(digits[2]);
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  const character = String.fromCodePoint(code);
  return FORBIDDEN_CHARACTER.test(character) ? undefined : character;
}

export function unescapeAttribute(raw: string): string {
  if (!/[&\t\n\r]/.test(raw)) return raw;
  // XML reads a literal tab or line break in an attribute as a space.
  return resolveReferences(raw.replace(/\r\n|[\t\n\r]/g, ' '));
}

/** The text of an element's content, without its comments and with CDATA unwrapped. */
export function unescapeText(raw: string): string {
  return raw
    .replace(/\r\n?/g, '\n')
    .replace(
      /<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>|([^<]+)/gs,
      (_markup, cdata?: string, plain?: string) => cdata ?? resolveReferences(plain ?? ''),
    );
}

export function escapeAttribute(value: string, quote = '"'): string {
  return value.replace(quote === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g, toReference);
}

export function escapeText(value: string): string {
  return value.replace(/[&<>\r]/g, toReference);
}

/** A comment has no escapes, so what would end it or the line is spaced out instead. */
export function safeComment(text: string): string {
  return text
    .replace(new RegExp(`${FORBIDDEN_CHARACTER.source}|[\r\n]`, 'g'), ' ')
    .replace(/-(?=-|$)/g, '- ');
}

function resolveReferences(raw: string): string {
  return raw.replace(/&([^;]*);/g, (whole, name: string) => resolveReference(name) ?? whole);
}

export function toReference(character: string): string {
  return ENTITY_BY_CHARACTER.get(character) ?? `&#${character.codePointAt(0)};`;
}
