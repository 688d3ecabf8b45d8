import type { Draft } from '../file';
import { block, paragraphs } from '../lines';
import type { Target } from '../target';
import { swiftApp } from './app';
import { swiftFile } from './file';
import { instantiateHelper, makersOf, servicesProperty } from './makers';
import { preparedClasses } from './prepare';

export function swiftFactory(target: Target): Draft[] {
  const wiring = preparedClasses(target);
  const methods = makersOf(wiring).map(({ node, name, parameters, lines }) =>
    block(`func make${name}(${parameters.join(', ')}) -> ${target.typeOf(node.controller)}`, [
      ...lines,
      'return controller',
    ]),
  );
  const name = target.typeName('SceneFactory');
  const body = [
    '/// Creates each scene with everything that it needs.',
    '@MainActor',
    ...block(
      `struct ${name}`,
      paragraphs([servicesProperty(target), ...methods, instantiateHelper(target)]),
    ),
  ];
  return [swiftFile(target, name, body), ...swiftApp(wiring)];
}
