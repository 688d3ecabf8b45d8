import { closingIndex } from '../tokens';
import type { Token } from '../tokens';

const TYPE_KEYWORDS = new Set(['class', 'struct', 'enum', 'extension', 'protocol', 'actor']);
const MEMBER_KEYWORDS = new Set(['func', 'var', 'let', 'init', 'deinit', 'subscript', 'case']);
const OBSERVERS = new Set(['willSet', 'didSet']);
/** Any literal will do, and this one fits in the shortest string, a lone quote. */
const STRING_PLACEHOLDER = '0';

/** Syntax that is older or newer than the grammar, and says nothing about a storyboard. */
const UNKNOWN_TO_GRAMMAR =
  /\bnonisolated(?:\(\w+\))?|\bthrows\(\w+\)|@(?:preconcurrency|unchecked|retroactive)\b|@available\([^)]*\)|\b(?:package|isolated|consuming|borrowing|sending) (?=[\w@])|^[ \t]*#Preview\b[^{]*\{\s*\}|(?<=[(,] ?)(?:var|inout) (?=\w+ ?:)/gm;

export interface Skeleton {
  readonly text: string;
  /** A brace is never closed, so a body may have swallowed declarations. */
  readonly isUnbalanced: boolean;
}

/**
 * The file with its function bodies, comments and strings blanked, and every offset and line kept. Bodies hold most of
 * the syntax that changes between Swift versions, and one error there can cost a whole class.
 */
export function skeletonOf(text: string, tokens: readonly Token[]): Skeleton {
  let skeleton = '';
  let opensType = false;
  let depth = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    skeleton +=
      blank(text.slice(skeleton.length, token.start)) + (token.text || STRING_PLACEHOLDER);
    if (tokens[at - 1]?.text !== '.') {
      if (startsType(token, tokens[at + 1])) opensType = true;
      else if (MEMBER_KEYWORDS.has(token.text)) opensType = false;
    }
    if (token.text === '}') depth--;
    if (token.text !== '{') continue;
    depth++;
    if (!opensType && !OBSERVERS.has(tokens[at + 1]?.text ?? '')) {
      at = closingIndex(tokens, at) - 1;
    }
    opensType = false;
  }
  skeleton += '\n';
  return { text: skeleton.replace(UNKNOWN_TO_GRAMMAR, blank), isUnbalanced: depth !== 0 };
}

function startsType(token: Token, next: Token | undefined): boolean {
  return TYPE_KEYWORDS.has(token.text) && next?.kind === 'word' && next.line === token.line;
}

function blank(text: string): string {
  return text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
}
