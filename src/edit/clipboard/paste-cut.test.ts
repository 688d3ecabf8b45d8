import { describe, expect, it } from 'vitest';
import {
  button,
  connections,
  controller,
  leading,
  reference,
  segue,
  view,
} from '../../lint/testing/markup';
import { projectOf, withFile, withStoryboard, type Project } from '../../project/project';
import { referencesOf } from '../../project/resolve-reference';
import { readTables } from '../../project/strings/table';
import { describeStoryboard } from '../../storyboard/describe';
import { scenesOf } from '../../storyboard/scene';
import { seguesOf } from '../../storyboard/segues';
import { initialControllerId, type Storyboard } from '../../storyboard/storyboard';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards, storyboardOf } from '../../testing/storyboards';
import { deleteObjects } from '../delete-objects';
import { followReferences } from '../project/follow-references';
import { addSegue } from '../segues/add-segue';
import { elementOf, idsInList, parentId, SHOP } from '../testing/sample';
import { readClipping, writeClipping } from './clipping';
import { copy } from './copy';
import { isStillCut, pasteCut } from './paste-cut';

const [MAIN, OTHER] = ['Base.lproj/Main.storyboard', 'Base.lproj/Other.storyboard'];

function cutFrom(before: Project, ...ids: string[]) {
  const storyboard = before.storyboards.get(MAIN)!;
  const clipping = readClipping(writeClipping(copy(storyboard, ids)));
  const edited = withStoryboard(before, MAIN, deleteObjects(storyboard, ids));
  const { project, removed } = followReferences(before, edited);
  const cut = { before, path: MAIN, removed };
  const pasteIn = (path: string, current = project, near?: string) =>
    pasteCut(current, path, clipping, cut, { near }).project;
  return { project, pasteIn, isCut: (current: Project) => isStillCut(current, cut, clipping) };
}

/** Scenes come back at the end of the file, so their order is left out. */
function flowOf(storyboard: Storyboard) {
  const { initialController, segues } = describeStoryboard(storyboard);
  return {
    initialController,
    segues: segues.toSorted((a, b) => (a.scene < b.scene ? -1 : +(a.scene > b.scene))),
  };
}

describe('pasting what was cut', () => {
  it.each(['nav', 'shop', 'list'])(
    'gives the scene "%s" its segues and the entry point back',
    (id) => {
      const pasted = cutFrom(projectOf(MAIN, SHOP), id).pasteIn(MAIN);
      expect(flowOf(pasted.storyboards.get(MAIN)!)).toEqual(flowOf(SHOP));
    },
  );

  it('is a move only until it is done or undone', () => {
    const before = projectOf(MAIN, SHOP);
    const { project, pasteIn, isCut } = cutFrom(before, 'list');
    expect([project, before, pasteIn(MAIN)].map(isCut)).toEqual([true, false, false]);
  });

  it('keeps the order of tabs, and a segue that was drawn in the meantime', () => {
    const tab = (id: string) =>
      segue(`to-${id}`, 'relationship', id, 'relationship="viewControllers"');
    const storyboard = storyboardOf([
      controller('tabs', connections(tab('a'), tab('b'), tab('c')), '', 'tabBarController'),
      controller('a', view(button('go', segue('old', 'show', 'b')))),
      controller('b'),
      controller('c'),
    ]);
    const { project, pasteIn } = cutFrom(projectOf(MAIN, storyboard), 'b');
    const redrawn = addSegue(project.storyboards.get(MAIN)!, {
      source: 'go',
      destination: 'c',
      kind: 'show',
      id: 'new',
    });
    const pasted = pasteIn(MAIN, withStoryboard(project, MAIN, redrawn)).storyboards.get(MAIN)!;
    expect(idsInList(pasted, 'tabs', 'connections')).toEqual(['to-a', 'to-b', 'to-c']);
    expect(idsInList(pasted, 'go', 'connections')).toEqual(['new']);
  });

  it('gives a view its outlet back in its own scene', () => {
    const pasted = cutFrom(projectOf(MAIN, SHOP), 'logo').pasteIn(MAIN, undefined, 'shop');
    expect(parentId(pasted.storyboards.get(MAIN)!, 'logoOutlet')).toBe('shop');
  });

  const chain = storyboardOf([
    leading('a', segue('in', 'show', 'b')),
    controller(
      'b',
      connections(segue('out', 'show', 'c')),
      'title="Basket" storyboardIdentifier="B"',
    ),
    controller('c'),
  ]);
  const linking = storyboardOf([
    leading('x', segue('link', 'show', 'toB')),
    reference('toB', 'storyboardName="Main" referencedIdentifier="B"'),
  ]);

  it('brings back the references that other storyboards had to it', () => {
    const { project, pasteIn } = cutFrom(
      withStoryboard(projectOf(MAIN, chain), OTHER, linking),
      'b',
    );
    expect(seguesOf(project.storyboards.get(OTHER)!)).toEqual([]);
    expect(flowOf(pasteIn(MAIN).storyboards.get(OTHER)!)).toEqual(flowOf(linking));
  });

  it('into another storyboard leaves references in both, and takes its translations along', async () => {
    const files = withStoryboard(projectOf(MAIN, chain), OTHER, storyboardOf([]));
    const before = withFile(files, 'de.lproj/Main.strings', Buffer.from('"b.title" = "Korb";\n'));
    await readTables(before.files, MAIN);
    const pasted = cutFrom(before, 'b').pasteIn(OTHER);
    expect(
      referencesOf(pasted).map(({ path, element, target }) => [
        path,
        element.attributes.id,
        target.status,
        target.path,
      ]),
    ).toEqual([
      [MAIN, 'b', 'found', OTHER],
      [OTHER, 'c', 'found', MAIN],
    ]);
    expect(elementOf(pasted.storyboards.get(MAIN)!, 'in').attributes.destination).toBe('b');
    expect(elementOf(pasted.storyboards.get(OTHER)!, 'out').attributes.destination).toBe('c');
    expect(initialControllerId(pasted.storyboards.get(OTHER)!)).toBe('b');
    expect([...pasted.files].map(([path, { size }]) => [path, size])).toEqual([
      ['de.lproj/Main.strings', 0],
      ['de.lproj/Other.strings', 20],
    ]);
  });

  it.skipIf(!hasShared)('leaves the flow of a real file as it was', () => {
    for (const { name, storyboard } of corpusStoryboards().filter((_, at) => at % 4 === 0)) {
      const scenes = scenesOf(storyboard);
      const id = scenes[scenes.length >> 1]?.controller?.attributes.id;
      if (id === undefined || scenes.length < 2) continue;
      const pasted = cutFrom(projectOf(MAIN, storyboard), id).pasteIn(MAIN);
      expect(flowOf(pasted.storyboards.get(MAIN)!), name).toEqual(flowOf(storyboard));
    }
  });
});
