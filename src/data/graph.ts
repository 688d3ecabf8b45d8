import { groupBy } from '../base/collections';
import { memoize, memoizeEvictable } from '../base/memoize';
import { notesOf } from '../project/project';
import type { Project } from '../project/project';
import { resolveReference } from '../project/resolve-reference';
import { objectById } from '../storyboard/locate';
import { sceneName } from '../storyboard/names';
import { isStoryboardReference, scenesOf } from '../storyboard/scene';
import type { Scene, Segue } from '../storyboard/scene';
import { segueKind } from '../storyboard/segue-kinds';
import { initialControllerId } from '../storyboard/storyboard';
import type { Storyboard } from '../storyboard/storyboard';
import type { XmlElement } from '../xml/tree';
import { dataSection, entryOf } from './model';
import type { Binding, DataNotes, Pass, Value } from './model';
import type { Vocabulary } from './types';

/** A scene of any storyboard in the project, with what its notes say. References are not nodes. */
export interface DataNode {
  readonly path: string;
  /** The controller's id. */
  readonly id: string;
  readonly name: string;
  readonly scene: Scene;
  readonly controller: XmlElement;
  readonly isInitial: boolean;
  /** What it needs, then what it owns. */
  readonly slots: Slot[];
  readonly bindings: readonly Binding[];
  readonly incoming: Link[];
  readonly outgoing: Link[];
  readonly unwinds: Unwind[];
  readonly graph: DataGraph;
}

/** One value in one scene. */
export interface Slot extends Value {
  readonly node: DataNode;
  readonly role: 'needs' | 'owns';
}

export interface Unwind {
  readonly segue: Segue;
  readonly source: DataNode;
  readonly passes: readonly Pass[];
}

/** A segue that creates its destination, followed through any storyboard reference. */
export interface Link extends Unwind {
  readonly destination: DataNode;
  /** A relationship or an embed: what the source does not hold passes through it. */
  readonly isStructural: boolean;
}

export interface DataGraph extends Vocabulary {
  readonly project: Project;
  readonly nodes: readonly DataNode[];
  nodeAt(path: string, controllerId: string | undefined): DataNode | undefined;
}

export function dataOf(project: Project, path: string): DataNotes {
  return dataSection.read(notesOf(project, path));
}

/** Whether anyone has described data at all. Most projects have not, and then pay for nothing. */
export function hasData(project: Project): boolean {
  return [...project.notes.keys()].some((path) => Object.keys(dataOf(project, path)).length > 0);
}

export const dataGraphOf = memoizeEvictable((project: Project): DataGraph => {
  const paths = [...project.storyboards.keys()].toSorted();
  const nodes: DataNode[] = [];
  const byPath = new Map<string, Map<string, DataNode>>();
  const graph: DataGraph = {
    project,
    nodes,
    types: firstOfEachName(paths.flatMap((path) => dataOf(project, path).types ?? [])),
    services: firstOfEachName(paths.flatMap((path) => dataOf(project, path).services ?? [])),
    nodeAt: (path, id) => (id === undefined ? undefined : byPath.get(path)?.get(id)),
  };
  for (const path of paths) {
    const found = readNodes(graph, path, project.storyboards.get(path)!, dataOf(project, path));
    byPath.set(path, new Map(found.toReversed().map((node) => [node.id, node])));
    nodes.push(...found);
  }
  for (const node of nodes) connect(project, node);
  return graph;
});

/** The scenes of one storyboard, or none if the project has no data to check. */
export function nodesToCheck(project: Project, path: string): readonly DataNode[] {
  return hasData(project) ? (nodesByPath(dataGraphOf(project)).get(path) ?? []) : [];
}

const nodesByPath = memoize(({ nodes }: DataGraph) => groupBy(nodes, ({ path }) => path));

export function slotNamed(node: DataNode, name: string): Slot | undefined {
  return node.slots.find((slot) => slot.name === name);
}

export function needsOf(node: DataNode): Slot[] {
  return node.slots.filter(({ role }) => role === 'needs');
}

export function linkOf(node: DataNode, segueId: string | undefined): Link | undefined {
  return node.outgoing.find(({ segue }) => segue.id === segueId);
}

function readNodes(
  graph: DataGraph,
  path: string,
  storyboard: Storyboard,
  data: DataNotes,
): DataNode[] {
  return scenesOf(storyboard).flatMap((scene) => {
    const { controller } = scene;
    const id = controller?.attributes.id;
    if (!controller || id === undefined || isStoryboardReference(controller)) return [];
    const { needs = [], owns = [], bindings = [] } = entryOf(data.scenes, id) ?? {};
    const node: DataNode = {
      path,
      id,
      name: sceneName(scene),
      scene,
      controller,
      isInitial: id === initialControllerId(storyboard),
      slots: [],
      bindings: bindings.filter(({ view }) => scene.objects.has(view)),
      incoming: [],
      outgoing: [],
      unwinds: [],
      graph,
    };
    const slots = [
      ...needs.map((value): Slot => ({ ...value, node, role: 'needs' })),
      ...owns.map((value): Slot => ({ ...value, node, role: 'owns' })),
    ];
    node.slots.push(...firstOfEachName(slots));
    return [node];
  });
}

function connect(project: Project, source: DataNode): void {
  for (const segue of source.scene.segues) {
    const passes = entryOf(dataOf(project, source.path).passes, segue.id) ?? [];
    const { role } = segueKind(segue.kind);
    if (role === 'unwind') source.unwinds.push({ segue, source, passes });
    const destination = role === 'unwind' ? undefined : destinationOf(project, source, segue);
    if (!destination) continue;
    const link = { segue, source, passes, destination, isStructural: role === 'structure' };
    source.outgoing.push(link);
    destination.incoming.push(link);
  }
}

/** A reference may lead to another reference, and those may go round in a circle. */
function destinationOf(project: Project, source: DataNode, segue: Segue): DataNode | undefined {
  let { path } = source;
  let element = objectById(project.storyboards.get(path)!, segue.destination);
  const followed = new Set<XmlElement>();
  while (element && isStoryboardReference(element) && !followed.has(element)) {
    followed.add(element);
    const target = resolveReference(project, path, element);
    if (target.status !== 'found') return undefined;
    [path, element] = [target.path, target.scene.controller];
  }
  return source.graph.nodeAt(path, element?.attributes.id);
}

function firstOfEachName<Item extends { readonly name: string }>(items: readonly Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ name }) => !seen.has(name) && seen.add(name));
}
