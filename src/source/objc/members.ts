import type { Method, Parameter, Property } from '../declarations';
import { closingIndex, reads, wordsOf, type Token } from '../tokens';

const QUALIFIER = /^(?:IB[A-Z]\w+|@\w+|_+[A-Za-z_]+|nullable|nonnull|const)$/;
/** `API_AVAILABLE`, `UI_APPEARANCE_SELECTOR` and the like, which may follow a name. */
const MACRO = /^(?:[A-Z]+_[A-Z_0-9]+|__\w+)$/;

/** The names in one `@property` or instance variable declaration, given without its `;`. */
export function readProperties(path: string, declaration: readonly Token[]): Property[] {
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
export function readSignature(tokens: readonly Token[]): Signature {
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
