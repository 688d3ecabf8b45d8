import { elementsOf, type Segue } from '../storyboard/scene';
import type { XmlElement } from '../xml/tree';
import { bindingFault } from './describe';
import type { DataNode } from './graph';
import type { Binding, Origin, Value } from './model';
import { faultOf, rowType } from './origins';
import { fieldsOf, type Vocabulary } from './types';
import {
  controlOf,
  isInPrototype,
  isList,
  listAround,
  listOfSegue,
  staticSectionsOf,
} from './views';

// What an inspector can offer: only those paths and origins whose type fits.

/** How many fields deep a path goes, which also ends types that contain themselves. */
const DEPTH = 2;

/** The values, and the fields inside them, each named by its path: `hike`, `hike.name`. */
export function pathsIn(vocabulary: Vocabulary, values: readonly Value[], depth = DEPTH): Value[] {
  return values.flatMap(({ name, type }) => [
    { name, type },
    ...pathsIn(vocabulary, (depth > 0 && fieldsOf(vocabulary, type)) || [], depth - 1).map(
      (field) => ({ ...field, name: `${name}.${field.name}` }),
    ),
  ]);
}

/** Where a segue can take a value of some type from, apart from a literal. */
export function originChoices(node: DataNode, segue: Segue, type: string): Origin[] {
  const { graph, slots, scene } = node;
  const origins = (from: Origin['from'], refs: readonly string[]): Origin[] =>
    refs.map((ref) => (ref ? { from, ref } : { from }));
  const controls = elementsOf(scene).filter((view) => controlOf(view));
  return [
    ...origins('value', namesOf(pathsIn(graph, slots))),
    ...origins('row', rowPaths(node, listOfSegue(segue))),
    ...origins(
      'field',
      controls.map(({ attributes }) => attributes.id ?? ''),
    ),
    ...origins('service', namesOf(pathsIn(graph, graph.services))),
  ].filter((origin) => !faultOf(node, segue, origin, type));
}

/** The ways in which a view can show a value. */
export function bindingRoles({ scene }: DataNode, view: XmlElement): Binding['as'][] {
  if (isList(view)) return staticSectionsOf(view).length > 0 ? ['tick'] : ['rows', 'tick'];
  if (isInPrototype(scene, view.attributes.id ?? '')) return view.tag === 'label' ? ['cell'] : [];
  return view.tag === 'label' || controlOf(view) ? ['content'] : [];
}

/** The paths that a view can be bound to. In a cell, the empty path is the row itself. */
export function bindingChoices(node: DataNode, { view, as }: Omit<Binding, 'ref'>): string[] {
  const paths =
    as === 'cell'
      ? rowPaths(node, listAround(node.scene, view))
      : namesOf(pathsIn(node.graph, node.slots));
  return paths.filter((ref) => !bindingFault(node, { view, as, ref }));
}

function rowPaths(node: DataNode, list: XmlElement | undefined): string[] {
  const type = rowType(node, list?.attributes.id);
  if (type === undefined) return [];
  return ['', ...namesOf(pathsIn(node.graph, fieldsOf(node.graph, type) ?? []))];
}

function namesOf(values: readonly Value[]): string[] {
  return values.map(({ name }) => name);
}
