import { describe, expect, it } from 'vitest';
import { setAttribute } from '../../index';
import { changedPaths } from '../../project/file-content';
import { projectOf, withFile, withNotes, withStoryboard } from '../../project/project';
import { readTables, stringsIn, tablesOf } from '../../project/strings/table';
import { scenesOf } from '../../storyboard/scene';
import { isLaunchScreen, platformOf } from '../../storyboard/storyboard';
import { seededRandom } from '../../testing/random';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards, storyboardOf, textOf } from '../../testing/storyboards';
import { discardStoryboard } from './discard';
import { refactorToStoryboard } from './refactor';

const [PATH, MOVED] = ['Base.lproj/Old.storyboard', 'Base.lproj/Moved.storyboard'];
const to = (id, destination) =>
  `<connections><segue destination="${destination}" kind="show" id="${id}"/></connections>`;
const storyboard = storyboardOf(
  [
    `<viewController title="Home" id="home">${to('toList', 'list')}</viewController>`,
    `<viewController title="List" id="list">${to('toHelp', 'help')}</viewController>`,
    '<viewController title="Help" id="help"/>',
    '<viewController title="Alone" id="alone"/>',
  ],
  'initialViewController="home"',
);
const titlesIn = (project) =>
  scenesOf(project.storyboards.get(PATH)).map(({ controller }) => controller.attributes.title);

describe('discardStoryboard', () => {
  it('puts refactored scenes back, with later edits, notes and translations', async () => {
    const notes = { version: 1, data: { types: [{ name: 'Hike' }], scenes: { list: 1, help: 2 } } };
    const table = new TextEncoder().encode('"list.title" = "Liste";\n"help.title" = "Hilfe";\n');
    const saved = withFile(
      withNotes(projectOf(PATH, storyboard), PATH, notes),
      'de.lproj/Old.strings',
      table,
    );
    await readTables(saved.files, PATH);
    const split = refactorToStoryboard(saved, PATH, ['scene-1', 'scene-3'], 'Moved').project;
    const retitled = setAttribute(split.storyboards.get(MOVED), 'list', 'title', 'Hikes');

    const project = discardStoryboard(withStoryboard(split, MOVED, retitled), MOVED, saved);
    expect(titlesIn(project)).toEqual(['Home', 'Hikes', 'Help', 'Alone']);
    expect(textOf(project.storyboards.get(PATH))).not.toContain('storyboardIdentifier');
    expect([[...project.storyboards.keys()], [...project.notes]]).toEqual([
      [PATH],
      [[PATH, notes]],
    ]);
    expect([...project.files.keys()]).toEqual(['de.lproj/Old.strings']);
    expect(Object.fromEntries(stringsIn(tablesOf(project.files, PATH)[0]).get('de'))).toEqual({
      'list.title': 'Liste',
      'help.title': 'Hilfe',
    });
  });

  it('leads references that were made since to the scene in its old place', () => {
    const saved = projectOf(PATH, storyboard);
    const split = refactorToStoryboard(saved, PATH, ['scene-3'], 'Moved').project;
    const other = storyboardOf(['<viewControllerPlaceholder storyboardName="Moved" id="ref"/>']);
    const project = discardStoryboard(
      withStoryboard(split, 'Other.storyboard', other),
      MOVED,
      saved,
    );
    expect(textOf(project.storyboards.get('Other.storyboard'))).toContain(
      'storyboardName="Old" referencedIdentifier="Alone"',
    );
    expect(textOf(project.storyboards.get(PATH))).toContain('storyboardIdentifier="Alone"');
  });

  it('leaves a table as it was saved, with its order and comments', () => {
    const text = '/* A list */\n"list.title" = "Liste";\n\n/* Help */\n"help.title" = "Hilfe";\n';
    const table = new TextEncoder().encode(text);
    const saved = withFile(projectOf(PATH, storyboard), 'de.lproj/Old.strings', table);
    const split = refactorToStoryboard(saved, PATH, ['scene-1'], 'Moved').project;
    expect(changedPaths(saved, discardStoryboard(split, MOVED, saved))).toEqual([]);
  });

  it('only removes a copy', () => {
    const saved = projectOf(PATH, storyboard);
    const project = discardStoryboard(withStoryboard(saved, MOVED, storyboard), MOVED, saved);
    expect(changedPaths(saved, project)).toEqual([]);
  });

  it.skipIf(!hasShared)('gives every real file back as it was', () => {
    const random = seededRandom(6);
    for (const { name, storyboard: real } of corpusStoryboards()) {
      const movable = scenesOf(real).filter(({ controller }) => controller?.tag !== 'application');
      const ids = movable.filter(() => random.next() < 0.5).map(({ id }) => id);
      if (ids.length === 0 || isLaunchScreen(real) || platformOf(real) === 'watchOS') continue;
      const saved = projectOf(PATH, real);
      const { project: split, severed } = refactorToStoryboard(saved, PATH, ids, 'Moved');
      if (severed.length > 0) continue;
      const project = discardStoryboard(split, MOVED, saved);
      expect.soft(textOf(project.storyboards.get(PATH)), name).toBe(textOf(real));
    }
  });
});
