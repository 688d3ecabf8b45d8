import { expect, test } from 'vitest';
import { objectFrames } from '../draw/object-frames';
import { parseStoryboard } from '../storyboard/parse';
import { storyboardOf } from '../testing/storyboards';
import { picturesOf } from './pictures';
import { BASE } from './testing/versions';

const team = parseStoryboard(BASE);

function outlinesOf(objectId: string) {
  const [picture] = picturesOf(
    [{ storyboard: team, sceneId: 'form-scene' }],
    [{ kind: 'changed', objectId }],
  );
  return picture!.children.at(-1)!.children;
}

test('a segue is outlined on its button, two points outside the frame', () => {
  expect(outlinesOf('to-games')).toMatchObject([
    { frame: { x: 18, y: 138, width: 124, height: 34 } },
  ]);
});

test('a constraint and an outlet are outlined on their view', () => {
  expect(outlinesOf('c-top')).toMatchObject([{ frame: { x: 18, y: 98 } }]);
  expect(outlinesOf('name-outlet')).toEqual(outlinesOf('c-top'));
});

test('a version without the scene has no picture', () => {
  expect(picturesOf([{ storyboard: team, sceneId: 'gone' }], [])).toEqual([undefined]);
});

test('both pictures grow to show a cell that one of them has below the screen', () => {
  const cells = Array.from({ length: 30 }, (_, row) => `<tableViewCell id="row${row}"/>`).join('');
  const table = `<tableView key="view" dataMode="static" rowHeight="44" id="t"><sections><tableViewSection id="s"><cells>${cells}</cells></tableViewSection></sections></tableView>`;
  const versions = [table.replace('<tableViewCell id="row29"/>', ''), table].map((view) => ({
    storyboard: storyboardOf([`<tableViewController id="c">${view}</tableViewController>`]),
    sceneId: 'scene-0',
  }));
  const [earlier, picture] = picturesOf(versions, [{ kind: 'added', objectId: 'row29' }]);
  expect(earlier.height).toBe(picture.height);
  expect(objectFrames(picture).get('row29')!.y).toBeGreaterThanOrEqual(29 * 44);
  expect(picture.height).toBeGreaterThan(objectFrames(picture).get('row29')!.y + 44);
});
