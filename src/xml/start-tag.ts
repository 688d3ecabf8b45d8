export const NAME = String.raw`[A-Za-z_:\u00C0-\u167F\u1681-\u1FFF\u2070-\u2FEF\u3001-\uD7FF][\w:.\-\u00B7\u00C0-\u167F\u1681-\u1FFF\u2070-\u2FEF\u3001-\uD7FF]*`;
export const SPACE = String.raw`[ \t\r\n]`;
export const VALUE = `"[^"<]*"|'[^'<]*'`;

const TAG_NAME = new RegExp(NAME, 'y');
const NAME_AND_VALUE = new RegExp(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(${VALUE})`, 'y');

export function isXmlName(name: string): boolean {
  return name !== '' && readName(name, 0) === name;
}

/** The name that starts at `offset`, or the empty string. */
export function readName(text: string, offset: number): string {
  TAG_NAME.lastIndex = offset;
  return TAG_NAME.exec(text)?.[0] ?? '';
}

/**
 * Visits the attributes that start at `offset`, and returns the offset after the last one.
 * `spelling` is the whole attribute as written, with the space before it.
 */
export function scanAttributes(
  text: string,
  offset: number,
  visit: (name: string, rawValue: string, spelling: string, offset: number) => void,
): number {
  for (let next = offset; ;) {
    NAME_AND_VALUE.lastIndex = next;
    const match = NAME_AND_VALUE.exec(text);
    if (!match) return next;
    visit(match[1]!, match[2]!.slice(1, -1), match[0], next);
    next += match[0].length;
  }
}
