import type { Node } from 'web-tree-sitter';
import type { Method, Parameter, Property, Span } from '../declarations';
import { childrenOf, lineOf } from './parser';
import { selectorsOf, type Dialect } from './selectors';

export interface FileContext {
  readonly path: string;
  readonly dialect: Dialect;
  callsIn(span: Span): string[];
}

const EXPOSING = ['@objc', '@IBOutlet', '@IBAction', '@IBSegueAction', '@IBInspectable'];
const EXPOSING_MODIFIERS = ['@NSManaged', 'dynamic', 'override'];

/** A declaration's attributes and modifiers, each with the text in its parentheses. */
export function modifiersOf(declaration: Node): Map<string, string | undefined> {
  const modifiers = childrenOf(declaration).flatMap((child) => {
    if (child.type === 'modifiers') return childrenOf(child);
    return ['attribute', 'class'].includes(child.type) ? [child] : [];
  });
  return new Map(
    modifiers.map((modifier) => {
      const [name = '', argument] = modifier.text.replace(/\s/g, '').split(/[()]/);
      return [name, argument];
    }),
  );
}

export function isInstanceMember(declaration: Node): boolean {
  const modifiers = modifiersOf(declaration);
  return !modifiers.has('static') && !modifiers.has('class');
}

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}

/** One declaration can bind several names: `var a, b: UILabel!`. */
export function readProperties(declaration: Node, file: FileContext): Property[] {
  const modifiers = modifiersOf(declaration);
  const children = childrenOf(declaration);
  return children.flatMap((pattern, index) => {
    if (pattern.type !== 'pattern') return [];
    const following = children.slice(index + 1);
    const comma = following.findIndex((child) => child.type === ',');
    const own = comma < 0 ? following : following.slice(0, comma);
    const hasValue = own.some((child) => ['=', 'computed_property'].includes(child.type));
    const annotation = (hasValue ? own : following).find(({ type }) => type === 'type_annotation');
    const type = annotation?.text.slice(1).trim();
    return {
      path: file.path,
      line: lineOf(pattern),
      name: modifiers.get('@objc') ?? unquote(pattern.text),
      type: type?.replace(/[!?]$/, ''),
      optionality: optionalityOf(type),
      isOutlet: modifiers.has('@IBOutlet'),
      isExposed: isExposed(modifiers),
      hasValue,
    };
  });
}

export function readMethod(declaration: Node, file: FileContext): Method {
  const modifiers = modifiersOf(declaration);
  const nameNode = declaration.childForFieldName('name') ?? declaration;
  const name = unquote(nameNode.text);
  const parameters = childrenOf(declaration, 'parameter').map(readParameter);
  const explicit = modifiers.get('@objc');
  const span = spanOf(declaration);
  return {
    path: file.path,
    line: lineOf(nameNode),
    name,
    selectors: explicit ? [explicit] : selectorsOf(name, parameters, file.dialect !== 'later'),
    parameters,
    role: roleOf(modifiers),
    isExposed: isExposed(modifiers),
    calls: file.callsIn({ start: nameNode.endIndex, end: span.end }),
    span,
  };
}

function readParameter(parameter: Node): Parameter {
  const colon = parameter.text.indexOf(':');
  const [label = '_', name = label] = unquote(parameter.text.slice(0, colon)).trim().split(/\s+/);
  const type = parameter.text.slice(colon + 1).trim();
  return { label, name, type, hasDefault: parameter.nextSibling?.type === '=' };
}

function optionalityOf(type: string | undefined): Property['optionality'] {
  if (type?.endsWith('!')) return 'implicitlyUnwrapped';
  return type?.endsWith('?') ? 'optional' : undefined;
}

function roleOf(modifiers: ReadonlyMap<string, unknown>): Method['role'] {
  if (modifiers.has('@IBAction')) return 'action';
  return modifiers.has('@IBSegueAction') ? 'segueAction' : undefined;
}

function isExposed(modifiers: ReadonlyMap<string, unknown>): boolean {
  return [...EXPOSING, ...EXPOSING_MODIFIERS].some((modifier) => modifiers.has(modifier));
}

function unquote(name: string): string {
  return name.replaceAll('`', '');
}
