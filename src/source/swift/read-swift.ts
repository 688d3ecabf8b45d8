import type { Node } from 'web-tree-sitter';
import { callsIn } from '../calls';
import type { ClassPart, Declarations } from '../declarations';
import { wordsOf, type Token } from '../tokens';
import {
  isInstanceMember,
  modifiersOf,
  readMethod,
  readProperties,
  spanOf,
  type FileContext,
} from './members';
import { childrenOf, lineOf, type SwiftParser } from './parser';
import { dialectOf } from './selectors';
import { skeletonOf } from './skeleton';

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
