import type { XmlElement } from '../../xml/tree';
import type { Draft } from '../file';
import { block, inComment, paragraphs } from '../lines';
import type { Lines } from '../lines';
import { namespacesOf } from '../model/namespaces';
import type { Namespace, Owner } from '../model/namespaces';
import type { Target } from '../target';
import { swiftString } from './dialect';
import { swiftFile } from './file';
import { identifierSupport, reuseTypeOf, sceneTypeOf } from './identifier-support';

export function swiftIdentifiers(target: Target): Draft[] {
  const files = namespacesOf(target).map((namespace) => {
    const classes = namespace.owners.filter(({ className }) => className);
    const body = paragraphs([
      storyboardEnum(target, namespace),
      ...classes.map((owner) =>
        block(`extension ${target.typeOf(owner.controller!)}`, ownerMembers(target, owner)),
      ),
    ]);
    return swiftFile(target, namespace.typeName, body, { from: namespace.file.fileName });
  });
  return [...files, swiftFile(target, sceneTypeOf(target), identifierSupport(target))];
}

function storyboardEnum(
  target: Target,
  { file, typeName, initial, scenes, owners }: Namespace,
): Lines {
  const isWatch = target.toolkit.name === 'WatchKit';
  const scope = target.scope([
    'storyboardName',
    'initial',
    sceneTypeOf(target),
    reuseTypeOf(target),
  ]);
  const constant = (name: string, controller: XmlElement, identifier: string): string => {
    const storyboard = isWatch ? '' : 'storyboardName: storyboardName, ';
    return `static let ${name} = ${sceneTypeOf(target)}<${target.typeOf(controller)}>(${storyboard}identifier: ${identifier})`;
  };
  const constants = [...scope.members(scenes.keys(), 'scene')].map(([identifier, name]) =>
    constant(name, scenes.get(identifier)!, swiftString(identifier)),
  );
  const classless = owners
    .filter(({ className }) => !className)
    .map((owner) =>
      block(`enum ${scope.type(`${owner.sceneName} scene`)}`, ownerMembers(target, owner)),
    );
  const members = paragraphs([
    [`static let storyboardName = ${swiftString(file.name)}`],
    [...(initial && !isWatch ? [constant('initial', initial, 'nil')] : []), ...constants],
    ...classless,
  ]);
  return [`/// The scenes of ${inComment(file.fileName)}.`, ...block(`enum ${typeName}`, members)];
}

function ownerMembers(target: Target, owner: Owner): Lines {
  const types = target.scope();
  const [segueType, cellsType] = [types.type('Segue'), types.type('Cells')];
  const cases = [...target.scope().members(owner.segues, 'segue')].map(
    ([identifier, name]) => `case ${name} = ${swiftString(identifier)}`,
  );
  const cells = [...target.scope().members(owner.reusables.keys(), 'cell')].map(
    ([identifier, name]) => {
      const type = target.typeOf(owner.reusables.get(identifier)!);
      return `static let ${name} = ${reuseTypeOf(target)}<${type}>(identifier: ${swiftString(identifier)})`;
    },
  );
  return paragraphs([
    cases.length > 0 ? block(`enum ${segueType}: String`, cases) : [],
    cells.length > 0 ? block(`enum ${cellsType}`, cells) : [],
    cases.length > 0 ? performMethod(target, owner, segueType) : [],
  ]);
}

/** WatchKit cannot perform a segue from code, nor can the macOS application scene. */
function performMethod(target: Target, { controller, className }: Owner, segueType: string): Lines {
  if (target.toolkit.name === 'WatchKit' || !controller || controller.tag === 'application')
    return [];
  const call = 'performSegue(withIdentifier: segue.rawValue, sender: sender)';
  if (className)
    return block(`func performSegue(_ segue: ${segueType}, sender: Any? = nil)`, [call]);
  const head = `static func perform(_ segue: ${segueType}, from controller: ${target.typeOf(controller)}, sender: Any? = nil)`;
  return ['@MainActor', ...block(head, [`controller.${call}`])];
}
