import { certain } from '../dialect';
import type { Draft } from '../file';
import { block } from '../lines';
import { launchInjections } from '../model/launch';
import type { Wiring } from '../model/wiring';
import { swiftClasses } from './classes';
import { swiftFile } from './file';
import { modelFiles, servicesStruct } from './values';

/** What every style that passes data has: the classes, the values' types, and the services. */
export function swiftApp(wiring: Wiring): Draft[] {
  const { target } = wiring;
  const scope = target.scope(target.graph.services.map(({ name }) => name));
  const rootType = target.toolkit.name === 'AppKit' ? 'Any' : target.toolkit.controller;
  const injections = launchInjections(wiring, certain('self')).map(({ lines }) => [
    '/// Call this at launch with the initial controller, before it appears.',
    '@MainActor',
    ...block(`func ${scope.member('inject')}(into root: ${rootType})`, lines),
  ]);
  const hasServices = target.graph.services.length > 0 || injections.length > 0;
  return [
    ...swiftClasses(target, wiring.classes),
    ...modelFiles(target),
    ...(hasServices
      ? [swiftFile(target, target.typeName('AppServices'), servicesStruct(target, injections))]
      : []),
  ];
}
