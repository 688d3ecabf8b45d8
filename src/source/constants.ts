import { reads, type Token } from './tokens';

export interface Constant {
  readonly name: string;
  readonly value: string;
}

const DEFINE = /^#\s*define\s+(\w+)\s+\(?@"([^"\\]*)"/;

/** The names that are given a string: by `let`, `const`, an enum's raw value or `#define`. */
export function findConstants(tokens: readonly Token[]): Constant[] {
  return tokens.flatMap(({ kind, text, value }, at) => {
    const defined = kind === 'directive' && DEFINE.exec(text);
    if (defined) return { name: defined[1]!, value: defined[2]! };
    if (value === undefined || !reads(tokens, at - 1, '=')) return [];
    const name = tokens[reads(tokens, at - 3, ':') ? at - 4 : at - 2]?.text;
    return name ? { name, value } : [];
  });
}
