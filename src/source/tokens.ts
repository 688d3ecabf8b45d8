import type { Language } from './declarations';

export interface Token {
  /**
   * A `template` is a literal whose value we do not work out: a regular expression, or a string
   * with interpolations or escapes. A `directive` is a whole line for the C preprocessor.
   */
  readonly kind: 'word' | 'string' | 'template' | 'symbol' | 'directive';
  /** Empty for strings, so that a literal such as "{" never passes for syntax. */
  readonly text: string;
  /** The text between a plain string's quotes. */
  readonly value?: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

const IGNORED = {
  swift: /\s+|\/\/[^\r\n]*/y,
  objc: /\s+|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|'(?:\\.|[^'\\\n])+'/y,
};
const OPENING_QUOTE = { swift: /#*"(?:"")?/y, objc: /@?"/y };
const DIRECTIVE = /#(?:\\\n|[^\n])*/y;
/** A bare slash starts a regular expression only where a value is expected. Elsewhere it divides. */
const SWIFT_REGEX =
  /(#+)\/[^]*?\/\1|(?=\/)(?<=(?:[=(,:[]|\breturn)\s*)\/(?![\s),])(?:\\.|[^/\\\n])+\//y;
const WORD = /[@#]?[\p{L}\p{N}_$]+|`[^`\n]+`/uy;
const SYMBOL = /[=!]==?|&&|\|\||->|[^]/y;

/** Splits source text into words, strings and symbols. It never fails, whatever the text. */
export function tokenize(text: string, language: Language): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (let start = 0; start < text.length;) {
    const { end, ...token } = scan(text, start, language);
    if (token.kind) tokens.push({ text: '', ...token, kind: token.kind, start, end, line });
    for (; start < end; start++) if (text[start] === '\n') line++;
  }
  return tokens;
}

type Scanned = Partial<Pick<Token, 'kind' | 'text' | 'value'>> & { end: number };

function scan(text: string, start: number, language: Language): Scanned {
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = start;
    return pattern.exec(text)?.[0];
  };
  const ignored = match(IGNORED[language]);
  if (ignored) return { end: start + ignored.length };
  if (text.startsWith('/*', start)) return { end: endOfNestedComment(text, start) };
  const directive = language === 'objc' && match(DIRECTIVE);
  if (directive) return { kind: 'directive', text: directive, end: start + directive.length };
  const regex = language === 'swift' && match(SWIFT_REGEX);
  if (regex) return { kind: 'template', end: start + regex.length };
  const quote = match(OPENING_QUOTE[language]);
  if (quote) return scanString(text, start + quote.length, quote, language);
  const word = match(WORD);
  if (word) return { kind: 'word', text: word, end: start + word.length };
  const symbol = match(SYMBOL) ?? '';
  return { kind: 'symbol', text: symbol, end: start + symbol.length };
}

function endOfNestedComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

function scanString(text: string, start: number, opening: string, language: Language): Scanned {
  const hashes = opening.replace(/[@"]/g, '');
  const quotes = opening.replace(/[@#]/g, '');
  const [closing, escape] = [quotes + hashes, `\\${hashes}`];
  let isPlain = quotes.length === 1;
  let interpolationDepth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\n' && quotes.length === 1) return { kind: 'template', end: at };
    if (interpolationDepth > 0) {
      if (text[at] === '(') interpolationDepth++;
      if (text[at] === ')') interpolationDepth--;
    } else if (text.startsWith(closing, at)) {
      const end = at + closing.length;
      return isPlain
        ? { kind: 'string', value: text.slice(start, at), end }
        : { kind: 'template', end };
    } else if (text.startsWith(escape, at)) {
      isPlain = false;
      at += escape.length;
      if (language === 'swift' && text[at] === '(') interpolationDepth = 1;
    }
  }
  return { kind: 'template', end: text.length };
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

/** The index of the bracket that closes the one at `open`, or the number of tokens if none does. */
export function closingIndex(tokens: readonly Token[], open: number): number {
  const opener = tokens[open]?.text ?? '';
  const closer = CLOSERS.get(opener);
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (text === opener) depth++;
    else if (text === closer && --depth === 0) return at;
  }
  return tokens.length;
}

/** Whether the tokens from `at` on read `texts`. */
export function reads(tokens: readonly Token[], at: number, ...texts: string[]): boolean {
  return texts.every((text, step) => tokens[at + step]?.text === text);
}

export function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.filter((token) => token.kind === 'word').map((token) => token.text);
}
