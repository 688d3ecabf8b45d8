import { expect, test } from 'vitest';
import { objectFrames } from '../draw/object-frames';
import { parseStoryboard } from '../storyboard/parse';
import { storyboardOf } from '../testing/storyboards';
import { pictureOf } from './pictures';
import { BASE } from './testing/versions';

const team = parseStoryboard(BASE);

function outlinesOf(objectId: string) {
  const picture = pictureOf(team, 'form-scene', [{ kind: 'changed', objectId }])!;
  return picture.children.at(-1)!.children;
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
  expect(pictureOf(team, 'gone', [])).toBeUndefined();
});

test('the picture grows to show a cell that is below the screen', () => {
  const cells = Array.from({ length: 30 }, (_, row) => `<tableViewCell id="row${row}"/>`).join('');
  const table = `<tableView key="view" dataMode="static" rowHeight="44" id="t"><sections><tableViewSection id="s"><cells>${cells}</cells></tableViewSection></sections></tableView>`;
  const storyboard = storyboardOf([`<tableViewController id="c">${table}</tableViewController>`]);
  const picture = pictureOf(storyboard, 'scene-0', [{ kind: 'added', objectId: 'row29' }])!;
  expect(objectFrames(picture).get('row29')!.y).toBeGreaterThanOrEqual(29 * 44);
  expect(picture.height).toBeGreaterThan(objectFrames(picture).get('row29')!.y + 44);
});
