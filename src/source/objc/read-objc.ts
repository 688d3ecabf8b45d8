import { callsIn } from '../calls';
import type { ClassPart, Declarations, Method, Parameter, Property } from '../declarations';
import { closingIndex, reads, wordsOf, type Token } from '../tokens';

const BLOCK_STARTS = new Set(['@interface', '@implementation']);

/**
 * The interfaces, categories and implementations of an Objective-C file. It reads tokens and not a
 * grammar, because headers are full of macros that no grammar parses without a preprocessor.
 */
export function readObjc(path: string, tokens: readonly Token[]): Declarations {
  const parts: ClassPart[] = [];
  const unreadWords = new Set<string>();
  tokens.forEach(({ text }, start) => {
    if (!BLOCK_STARTS.has(text) || tokens[start + 1]?.kind !== 'word') return;
    const end = indexOf(tokens, start + 2, ['@end', ...BLOCK_STARTS]);
    parts.push(readBlock(path, tokens.slice(start, end), unreadWords));
  });
  return { parts, aliases: new Map(), unreadWords };
}

function readBlock(path: string, tokens: readonly Token[], unreadWords: Set<string>): ClassPart {
  const [keyword, name] = tokens as [Token, Token];
  const skip = (from: number, bracket: string): number =>
    reads(tokens, from, bracket) ? closingIndex(tokens, from) + 1 : from;
  let at = skip(2, '<');
  const superclass = reads(tokens, at, ':') ? tokens[at + 1]?.text : undefined;
  at = superclass ? skip(at + 2, '<') : skip(at, '(');
  at = skip(at, '<');
  const variables = tokens.slice(at + 1, skip(at, '{'));
  const { properties, methods } = readMembers(path, tokens.slice(skip(at, '{')), unreadWords);
  return {
    path,
    line: name.line,
    name: name.text,
    language: 'objc',
    isDeclaration: keyword.text === '@interface' && superclass !== undefined,
    superclass,
    exposesMembers: false,
    properties: [...readVariables(path, variables), ...properties],
    methods,
    span: { start: keyword.start, end: tokens.at(-1)?.end ?? name.end },
  };
}

function readVariables(path: string, tokens: readonly Token[]): Property[] {
  const variables: Property[] = [];
  for (let at = 0, end = 0; at < tokens.length; at = end + 1) {
    end = indexOf(tokens, at, [';']);
    variables.push(...readProperties(path, tokens.slice(at, end)));
  }
  return variables;
}

function readMembers(
  path: string,
  tokens: readonly Token[],
  unreadWords: Set<string>,
): { properties: Property[]; methods: Method[] } {
  const properties: Property[] = [];
  const methods: Method[] = [];
  for (let at = 0, end = 0; at < tokens.length; at = end + 1) {
    const { text, line, start } = tokens[at] as Token;
    end = at;
    if (text === '@property') {
      end = indexOf(tokens, at + 1, [';', '@property']) - 1;
      properties.push(...readProperties(path, tokens.slice(at, end + 1)));
    } else if (text === '-' || text === '+') {
      const signatureEnd = indexOf(tokens, at, [';', '{']);
      const open = reads(tokens, signatureEnd, ';', '{') ? signatureEnd + 1 : signatureEnd;
      end = reads(tokens, open, '{') ? closingIndex(tokens, open) : open;
      // A body that never closes has swallowed the methods after it.
      if (end === tokens.length)
        for (const word of wordsOf(tokens.slice(at))) unreadWords.add(word);
      if (text === '+') continue;
      const span = { start, end: tokens[end]?.end ?? Infinity };
      const calls = callsIn(tokens, { ...span, start: tokens[open]?.start ?? Infinity });
      const signature = readSignature(tokens.slice(at + 1, signatureEnd));
      methods.push({ path, line, ...signature, isExposed: true, calls, span });
    } else if (text === '{') {
      end = closingIndex(tokens, at);
    } else if (tokens[at]?.kind === 'word') {
      // Most likely a macro or its argument, which may declare anything.
      unreadWords.add(text);
    }
  }
  return { properties, methods };
}

function indexOf(tokens: readonly Token[], from: number, texts: readonly string[]): number {
  let at = from;
  while (at < tokens.length && !texts.includes(tokens[at]?.text ?? '')) at++;
  return at;
}

const QUALIFIER = /^(?:IB[A-Z]\w+|@\w+|_+[A-Za-z_]+|nullable|nonnull|const)$/;
/** `API_AVAILABLE`, `UI_APPEARANCE_SELECTOR` and the like, which may follow a name. */
const MACRO = /^(?:[A-Z]+_[A-Z_0-9]+|__\w+)$/;

/** The names in one `@property` or instance variable declaration, given without its `;`. */
function readProperties(path: string, declaration: readonly Token[]): Property[] {
  const isOutlet = declaration.some(({ text }) => text.startsWith('IBOutlet'));
  const plain = withoutBrackets(declaration).filter(({ text }) => !MACRO.test(text));
  const type = wordsOf(plain).find((word) => !QUALIFIER.test(word));
  return plain
    .filter(({ kind }, at) => kind === 'word' && (plain[at + 1]?.text ?? ',') === ',')
    .map(({ text: name, line }) => ({
      path,
      line,
      name,
      type,
      isOutlet,
      isExposed: true,
      hasValue: false,
    }));
}

function withoutBrackets(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (reads(tokens, at, '(') || reads(tokens, at, '<')) at = closingIndex(tokens, at);
    else kept.push(tokens[at] as Token);
  }
  return kept;
}

type Signature = Pick<Method, 'name' | 'selectors' | 'parameters' | 'role'>;

/** Reads what stands between a method's `-` and its `;` or `{`. */
function readSignature(tokens: readonly Token[]): Signature {
  let at = 0;
  const readType = (): string => {
    if (!reads(tokens, at, '(')) return 'id';
    const [open, close] = [at, closingIndex(tokens, at)];
    at = close + 1;
    return wordsOf(tokens.slice(open, close)).find((word) => !QUALIFIER.test(word)) ?? 'id';
  };
  const words = wordsOf(tokens);
  if (reads(tokens, at, 'IBSegueAction')) at++;
  readType();
  const name = tokens[at]?.text ?? '';
  const parameters: Parameter[] = [];
  while (reads(tokens, at, ':') || reads(tokens, at + 1, ':')) {
    const label = reads(tokens, at, ':') ? '' : (tokens[at++]?.text ?? '');
    at++;
    const type = readType();
    if (MACRO.test(tokens[at]?.text ?? '') && tokens[at + 1]?.kind === 'word') at++;
    parameters.push({ label, type, name: tokens[at++]?.text ?? '', hasDefault: false });
  }
  const selector = parameters.map(({ label }) => `${label}:`).join('') || name;
  return { name, selectors: [selector], parameters, role: roleOf(words) };
}

function roleOf(words: readonly string[]): Method['role'] {
  if (words.includes('IBAction')) return 'action';
  return words.includes('IBSegueAction') ? 'segueAction' : undefined;
}
