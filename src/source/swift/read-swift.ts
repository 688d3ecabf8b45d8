import type { Node } from 'web-tree-sitter';
import { callsIn } from '../calls';
import type { ClassPart, Declarations } from '../declarations';
import { closingIndex, wordsOf, type Token } from '../tokens';
import {
  dialectOf,
  isInstanceMember,
  modifiersOf,
  readMethod,
  readProperties,
  spanOf,
  type FileContext,
} from './members';
import { childrenOf, lineOf, type SwiftParser } from './parser';

/** The classes, extensions and aliases of a Swift file. Every branch of an `#if` counts. */
export function readSwift(
  path: string,
  text: string,
  tokens: readonly Token[],
  parser: SwiftParser,
): Declarations {
  const skeleton = skeletonOf(text, tokens);
  const file: FileContext = {
    path,
    dialect: dialectOf(tokens),
    callsIn: (span) => callsIn(tokens, span),
  };
  return parser.read(skeleton.text, (root) => ({
    parts: nodesOf(root, 'class_declaration').flatMap((node) => readPart(node, file) ?? []),
    aliases: readAliases(root),
    unreadWords: new Set(root.hasError || skeleton.isUnbalanced ? wordsOf(tokens) : []),
  }));
}

function nodesOf(root: Node, type: string): Node[] {
  return root.descendantsOfType(type).filter((node) => node !== null);
}

function readPart(declaration: Node, file: FileContext): ClassPart | undefined {
  const kind = declaration.childForFieldName('declaration_kind')?.type;
  const name = declaration.childForFieldName('name');
  if (!name || (kind !== 'class' && kind !== 'extension')) return undefined;
  const modifiers = modifiersOf(declaration);
  const parent = kind === 'class' ? childrenOf(declaration, 'inheritance_specifier')[0] : undefined;
  const members = childrenOf(declaration.childForFieldName('body')).filter(isInstanceMember);
  const membersOf = (...types: string[]): Node[] =>
    members.filter((member) => types.includes(member.type));
  return {
    path: file.path,
    line: lineOf(name),
    name: bareName(name.text),
    language: 'swift',
    isDeclaration: kind === 'class',
    objcName: kind === 'class' ? modifiers.get('@objc') : undefined,
    superclass: parent && bareName(parent.text),
    exposesMembers:
      file.dialect === 'swift2' || modifiers.has(kind === 'class' ? '@objcMembers' : '@objc'),
    properties: membersOf('property_declaration').flatMap((node) => readProperties(node, file)),
    methods: membersOf('function_declaration', 'init_declaration').map((node) =>
      readMethod(node, file),
    ),
    span: spanOf(declaration),
  };
}

function readAliases(root: Node): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const alias of nodesOf(root, 'typealias_declaration')) {
    const name = childrenOf(alias, 'type_identifier')[0]?.text ?? '';
    const target = bareName(alias.lastNamedChild?.text ?? '');
    // An alias that differs between `#if` branches cannot be resolved to one class.
    aliases.set(name, (aliases.get(name) ?? target) === target ? target : name);
  }
  return aliases;
}

/** `Kit.List<Row>` is `List`. */
function bareName(type: string): string {
  return type
    .replace(/<[^]*/, '')
    .replace(/^[^]*\./, '')
    .replaceAll('`', '')
    .trim();
}

const TYPE_KEYWORDS = new Set(['class', 'struct', 'enum', 'extension', 'protocol', 'actor']);
const MEMBER_KEYWORDS = new Set(['func', 'var', 'let', 'init', 'deinit', 'subscript', 'case']);
const OBSERVERS = new Set(['willSet', 'didSet']);
/** Any literal will do, and this one fits in the shortest string, a lone quote. */
const STRING_PLACEHOLDER = '0';

/** Syntax that is older or newer than the grammar, and says nothing about a storyboard. */
const UNKNOWN_TO_GRAMMAR =
  /\bnonisolated(?:\(\w+\))?|\bthrows\(\w+\)|@(?:preconcurrency|unchecked|retroactive)\b|@available\([^)]*\)|\b(?:package|isolated|consuming|borrowing|sending) (?=[\w@])|^[ \t]*#Preview\b[^{]*\{\s*\}|(?<=[(,] ?)(?:var|inout) (?=\w+ ?:)/gm;

interface Skeleton {
  readonly text: string;
  /** A brace is never closed, so a body may have swallowed declarations. */
  readonly isUnbalanced: boolean;
}

/**
 * The file with its function bodies, comments and strings blanked, and every offset and line kept. Bodies hold most of
 * the syntax that changes between Swift versions, and one error there can cost a whole class.
 */
function skeletonOf(text: string, tokens: readonly Token[]): Skeleton {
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
