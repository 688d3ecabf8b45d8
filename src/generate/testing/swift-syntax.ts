import type { Node } from 'web-tree-sitter';
import { swiftParser } from '../../cli/swift-parser';
import { childrenOf } from '../../source/swift/parser';

const SCOPES = /^(source_file|class_body|enum_class_body|protocol_body|statements)$/;

/** What tree-sitter rejects in the text, and what it declares twice in one scope. */
export async function swiftFaults(text: string): Promise<string[]> {
  return (await swiftParser()).read(text, (root) => {
    const faults = damagedNodes(root).map(
      (node) => `line ${node.startPosition.row + 1}: ${node.text}`,
    );
    const seen = new Set<string>();
    const visit = (node: Node, scope: string) => {
      for (const child of childrenOf(node)) {
        const names = SCOPES.test(node.type) ? declaredBy(child) : [];
        for (const name of names.map((it) => `${scope}.${it.replaceAll('`', '')}`)) {
          if (seen.has(name)) faults.push(`declared twice: ${name}`);
          seen.add(name);
        }
        // An extension shares the scope of its type; each block of statements has its own.
        const type =
          /^(class|protocol)_declaration$/.test(child.type) &&
          child.childForFieldName('name')?.text;
        if (child.childCount > 0)
          visit(
            child,
            type
              ? `${scope}.${type}`
              : child.type === 'statements'
                ? `${scope}#${child.id}`
                : scope,
          );
      }
    };
    visit(root, '');
    return faults;
  });
}

function declaredBy(node: Node): string[] {
  const name = node.childForFieldName('name')?.text ?? '';
  const parameters = childrenOf(node, 'parameter').map(({ text }) =>
    text.replace(/^(\S+) \S+:/, '$1:'),
  );
  switch (node.type) {
    case 'class_declaration':
      return node.childForFieldName('declaration_kind')?.text === 'extension' ? [] : [name];
    case 'function_declaration':
    case 'init_declaration':
      return [parameters.length > 0 ? `${name}(${parameters.join()})` : name];
    case 'protocol_declaration':
    case 'enum_entry':
    case 'property_declaration':
    case 'protocol_property_declaration':
      return [name];
    default:
      return [];
  }
}

/** The nodes that the grammar could not place, and those that it had to invent. */
export function damagedNodes(node: Node): Node[] {
  if (node.isError || node.isMissing) return [node];
  if (!node.hasError) return [];
  const inside = childrenOf(node).flatMap(damagedNodes);
  return inside.length > 0 ? inside : [node];
}
