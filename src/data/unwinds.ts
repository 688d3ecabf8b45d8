import { memoize } from '../base/memoize';
import { unwindDestinations, type Candidate, type UnwindQuestion } from '../navigation/unwinds';
import { notesOf } from '../project/project';
import { slotNamed, type DataNode, type Unwind } from './graph';
import { entryOf, splitPath } from './model';
import { readPlayNotes } from './play-notes';

/** Who takes an unwind, going by the storyboards and their notes. */
export const destinationsOfUnwind = memoize((unwind: Unwind): readonly DataNode[] =>
  destinationsGivenCode(unwind),
);

export function destinationsGivenCode(
  { segue, source }: Unwind,
  inCode?: UnwindQuestion['inCode'],
): DataNode[] {
  const { project, nodeAt } = source.graph;
  const action = segue.element.attributes.unwindAction ?? '';
  const chosen = entryOf(readPlayNotes(notesOf(project, source.path)).unwindTargets, action);
  const question = { project, action, chosen, inCode, storesResults: resultTest(source, action) };
  const found = unwindDestinations(question, source.screen);
  // Code may open the source from a scene that no segue connects to it.
  return found.length === 0 && chosen
    ? chosen.flatMap((id) => nodeAt(source.path, id) ?? [])
    : found.flatMap(({ path, id }) => nodeAt(path, id) ?? []);
}

/** Whether a screen has a place for what a scene's unwinds with one action hand back. */
export function resultTest(source: DataNode, action: string): (screen: Candidate) => boolean {
  const results = [
    ...source.unwinds
      .filter(({ segue }) => (segue.element.attributes.unwindAction ?? '') === action)
      .flatMap(({ passes }) => passes.map(({ to }) => splitPath(to).root)),
    ...source.slots.filter(({ handsBack }) => handsBack).map(({ name }) => name),
  ];
  return ({ path, scene }) =>
    results.some((name) => {
      const node = source.graph.nodeAt(path, scene.controller?.attributes.id);
      return node && slotNamed(node, name);
    });
}
