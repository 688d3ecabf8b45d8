import {
  controlOf,
  SIMPLE_TYPES,
  typeOfDeclaration,
  type DataNode,
  type Origin,
  type Value,
  type Vocabulary,
} from '../../../../src/data';
import { objectChoices } from '../../../host/inspector/object-choices';

export function typeSuggestions({ types, services }: Vocabulary): string[] {
  const lists = [...types.map(({ name }) => name), 'String'].map((name) => `[${name}]`);
  return [...SIMPLE_TYPES, ...[...types, ...services].map(typeOfDeclaration), ...lists];
}

export function typeLabel({ type, optional }: Value): string {
  return optional ? `${type}?` : type;
}

export function originLabel({ scene }: DataNode, { from, ref = '' }: Origin): string {
  switch (from) {
    case 'value':
      return ref;
    case 'row':
      return ref ? `Tapped row’s ${ref}` : 'Tapped row';
    case 'field': {
      const controls = objectChoices(scene, ({ element }) => controlOf(element) !== undefined);
      return controls.find(({ value }) => value === ref)?.label ?? 'A removed control';
    }
    case 'service':
      return `Service ${ref}`;
    case 'literal':
      return 'Literal';
    case 'nothing':
      return 'Nothing';
  }
}
