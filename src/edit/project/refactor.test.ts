import { DOMParser } from '@xmldom/xmldom';
import { describe, expect, it } from 'vitest';
import { atOnce } from '../../base/steps';
import { projectOf, withNotes } from '../../project/project';
import { referencesOf, resolveReference } from '../../project/resolve-reference';
import { locate } from '../../storyboard/locate';
import { danglingReferences, duplicateIds } from '../../storyboard/references';
import { isStoryboardReference, scenesOf } from '../../storyboard/scene';
import { seguesOf } from '../../storyboard/segues';
import { isLaunchScreen, platformOf } from '../../storyboard/storyboard';
import { seededRandom } from '../../testing/random';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards, storyboardOf, textOf } from '../../testing/storyboards';
import { refactorToStoryboard } from './refactor';

const PATH = 'Old.storyboard';
const NEW_PATH = 'Moved.storyboard';
const to = (id, destination) =>
  `<connections><segue destination="${destination}" kind="show" id="${id}"/></connections>`;

const project = projectOf(
  PATH,
  storyboardOf(
    [
      `<tabBarController id="tabs">${to('toList', 'list')}</tabBarController>`,
      `<viewController id="list"><tabBarItem key="tabBarItem" title="List" id="item"/>${to('toHelp', 'help')}</viewController>`,
      '<viewController title="Get Help" id="help"/>',
      '<viewController storyboardIdentifier="About" id="about"/>',
    ],
    'initialViewController="tabs"',
  ),
);

function referencesIn(refactored, path) {
  const document = new DOMParser().parseFromString(
    textOf(refactored.storyboards.get(path)),
    'text/xml',
  );
  return [...document.getElementsByTagName('viewControllerPlaceholder')].map(String);
}

/** Where a segue really arrives: the id of a controller, or the attributes of a dead end. */
function arrival(where, path, id) {
  const { element } = locate(where.storyboards.get(path), id);
  if (element.tag === 'exit') return 'exit';
  const target = isStoryboardReference(element) && resolveReference(where, path, element);
  return target?.status === 'found'
    ? arrival(where, target.path, target.scene.controller.attributes.id)
    : id;
}

const arrivals = (where) =>
  new Map(
    [...where.storyboards].flatMap(([path, storyboard]) =>
      seguesOf(storyboard).map(({ id, destination }) => [id, arrival(where, path, destination)]),
    ),
  );

describe('refactorToStoryboard', () => {
  it('leaves references both ways, with the ids and the tab item', () => {
    const refactored = refactorToStoryboard(project, PATH, ['scene-1', 'scene-3'], 'Moved').project;
    expect(referencesIn(refactored, PATH).map((xml) => xml.replace(/>\s+</g, '><'))).toEqual([
      '<viewControllerPlaceholder storyboardName="Moved" id="list" sceneMemberID="viewController"><tabBarItem key="tabBarItem" title="List" id="item"/></viewControllerPlaceholder>',
      '<viewControllerPlaceholder storyboardIdentifier="About" storyboardName="Moved" referencedIdentifier="About" id="about" sceneMemberID="viewController"/>',
    ]);
    expect(referencesIn(refactored, NEW_PATH)).toEqual([
      '<viewControllerPlaceholder storyboardName="Old" referencedIdentifier="GetHelp" id="help" sceneMemberID="viewController"/>',
    ]);
    expect(referencesOf(refactored).map(({ target }) => target.status)).toEqual([
      'found',
      'found',
      'found',
    ]);
  });

  it('takes the notes of the moved objects along', () => {
    const flows = [
      { name: 'Launch', steps: [] },
      { name: 'From list', start: 'list', steps: [] },
    ];
    const types = [{ name: 'Hike' }];
    const notes = { version: 1, data: { types, scenes: { list: 1, help: 2 } }, play: { flows } };
    const refactored = refactorToStoryboard(
      withNotes(project, PATH, notes),
      PATH,
      ['scene-1'],
      'Moved',
    ).project;
    expect([...refactored.notes]).toEqual([
      [PATH, { version: 1, data: { types, scenes: { help: 2 } }, play: { flows: [flows[0]] } }],
      [NEW_PATH, { version: 1, data: { types, scenes: { list: 1 } }, play: { flows: [flows[1]] } }],
    ]);
  });

  it.each([
    ['old', 'Old.storyboard already exists'],
    ['../Up', 'cannot start with a dot'],
    [' ', 'Give the storyboard a name'],
  ])('refuses the name "%s"', (name, message) => {
    expect(() => refactorToStoryboard(project, PATH, ['scene-1'], name)).toThrow(message);
  });

  it.skipIf(!hasShared)('keeps every segue of every real file arriving where it did', () => {
    const random = seededRandom(6);
    for (const { name, storyboard } of corpusStoryboards()) {
      const movable = scenesOf(storyboard).filter(
        ({ controller }) => controller?.tag !== 'application',
      );
      const ids = movable.filter(() => random.next() < 0.5).map(({ id }) => id);
      if (ids.length === 0 || isLaunchScreen(storyboard) || platformOf(storyboard) === 'watchOS')
        continue;
      const before = projectOf(PATH, storyboard);
      const after = refactorToStoryboard(before, PATH, ids, 'Moved').project;
      expect(arrivals(after), name).toEqual(arrivals(before));
      const faults = [...after.storyboards.values()].flatMap((part) => [
        ...atOnce(danglingReferences(part)),
        ...atOnce(duplicateIds(part)),
      ]);
      expect(faults.length, name).toBe(0);
    }
  });
});
