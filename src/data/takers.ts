import { memoize } from '../base/memoize';
import { spaceWords } from '../base/words';
import { notesOf } from '../project/project';
import { slotNamed } from './graph';
import type { DataNode, Unwind } from './graph';
import { entryOf, splitPath } from './model';
import { readPlayNotes } from './play-notes';

/** An unwind goes back a few scenes. The limit keeps a file full of unwinds from being quadratic. */
const MOST_SCENES_BEHIND = 64;

/**
 * Who takes an unwind, without running the app: the user's choice, else the nearest scenes that
 * have a place for its results, else the one that the action names, else the nearest.
 */
export const takersOf = memoize((unwind: Unwind): readonly DataNode[] => {
  const { segue, source, passes } = unwind;
  const { graph } = source;
  const action = segue.element.attributes.unwindAction ?? '';
  const { unwindTargets } = readPlayNotes(notesOf(graph.project, source.path));
  const chosen = entryOf(unwindTargets, action);
  if (chosen) {
    const behind = nearestBehind(source, ({ id }) => chosen.includes(id));
    return behind.length > 0 ? behind : chosen.flatMap((id) => graph.nodeAt(source.path, id) ?? []);
  }
  const results = [
    ...passes.map(({ to }) => splitPath(to).root),
    ...source.slots.filter(({ handsBack }) => handsBack).map(({ name }) => name),
  ];
  const named = /To(\p{Lu}.*?)(?:ViewController|With|From|:|$)/u.exec(action)?.[1];
  const tests = [
    (node: DataNode) => results.some((name) => slotNamed(node, name)),
    (node: DataNode) => named !== undefined && namesOf(node).includes(spaceWords(named)),
    (node: DataNode) => isScreen(node) && node.controller.attributes.customClass !== undefined,
    isScreen,
  ];
  const isLeaving = ({ unwinds }: DataNode): boolean =>
    unwinds.some((other) => other.segue.element.attributes.unwindAction === action);
  for (const test of tests) {
    const found = nearestBehind(source, (node) => !isLeaving(node) && test(node));
    if (found.length > 0) return found;
  }
  return [];
});

/** On each way back from a scene, the first that passes a test. */
export function nearestBehind(source: DataNode, test: (node: DataNode) => boolean): DataNode[] {
  const behind = new Set([source]);
  const found: DataNode[] = [];
  for (const node of behind) {
    if (node !== source && test(node)) found.push(node);
    else
      for (const link of node.incoming.slice(0, MOST_SCENES_BEHIND - behind.size))
        behind.add(link.source);
  }
  return found;
}

function isScreen({ outgoing }: DataNode): boolean {
  return !outgoing.some(({ segue }) => segue.kind === 'relationship');
}

function namesOf({ name, controller }: DataNode): string {
  return `${name} ${spaceWords(controller.attributes.customClass ?? '')}`;
}
