import type { Node } from 'web-tree-sitter';
import { capitalize } from '../../base/words';
import type { Method, Parameter, Property, Span } from '../declarations';
import type { Token } from '../tokens';
import { childrenOf, lineOf } from './parser';

export interface FileContext {
  readonly path: string;
  readonly dialect: Dialect;
  callsIn(span: Span): string[];
}

type Dialect = 'swift2' | 'later' | 'either';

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

/** The compiler puts no "With" between a name and a label where one of these meets the join. */
const PREPOSITIONS = new Set(
  `above after along alongside as at before below by following for from given in including inside
  into matching of on passing preceding since to until using via when with within`.split(/\s+/),
);

/**
 * What Objective-C calls a Swift method. Up to Swift 2 the first parameter had no label unless one
 * was spelled out, so `tap(sender:)` was `tap:`; since Swift 3 it is `tapWithSender:`.
 */
function selectorsOf(
  name: string,
  parameters: readonly Parameter[],
  mayBeSwift2: boolean,
): string[] {
  const [first, ...others] = parameters;
  if (!first) return [name];
  const tail = others.map(({ label }) => (label === '_' ? ':' : `${label}:`)).join('');
  const unlabelled = `${name}:${tail}`;
  if (first.label === '_') return [unlabelled];
  const labelled = `${name}${joinerOf(name, first.label)}${capitalize(first.label)}:${tail}`;
  return mayBeSwift2 && first.label === first.name ? [labelled, unlabelled] : [labelled];
}

function joinerOf(name: string, label: string): string {
  const wordsAtJoin = [name.split(/(?=[A-Z])/).at(-1), label.split(/(?=[A-Z])/)[0]];
  return wordsAtJoin.some((word) => PREPOSITIONS.has(word?.toLowerCase() ?? '')) ? '' : 'With';
}

/** These match tokens joined by spaces, so comments and strings are no evidence. */
const UP_TO_SWIFT_2 = [
  /\bfunc view(?:Will|Did)(?:Appear|Disappear) \( animated :|\bfunc tableView \( tableView :/,
  /\b(?:prepareForSegue|performSegueWithIdentifier|dismissViewControllerAnimated) \( (?!_)/,
];
const SINCE_SWIFT_3 = [
  /\bfunc \w+ \( _ |\bsender : Any\b|\b(?:fileprivate|await)\b|\) async\b/,
  /@(?:IBSegueAction|MainActor|main|objcMembers|escaping|discardableResult)\b/,
  /\bprepare \( for\b|\( withIdentifier :|\b(?:dismiss|popViewController) \( animated :/,
  /\b(?:DispatchQueue|IndexPath|NotificationCenter \. default)\b/,
];

export function dialectOf(tokens: readonly Token[]): Dialect {
  const code = tokens.map(({ text }) => text).join(' ');
  const [isOld, isNew] = [UP_TO_SWIFT_2, SINCE_SWIFT_3].map((forms) =>
    forms.some((form) => form.test(code)),
  );
  if (isOld === isNew) return 'either';
  return isOld ? 'swift2' : 'later';
}
