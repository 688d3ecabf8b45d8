import { generateStoryboard } from '../bench/storyboards/generate';
import { idOf, linkIds, OBJECT } from '../bench/storyboards/markup';
import { changedLines } from '../src/testing/sample';
import { CanvasDriver } from './driver/canvas';
import { expect, test } from './driver/editor';
import { expectSaveState } from './driver/projects';

test('in a large file, everything can be selected at any zoom, and an edit outlives a reload', async ({
  editor,
  page,
}) => {
  const text = generateStoryboard(130);
  const expectAllThere = async () => {
    await expect(page.locator('[data-scene-id]')).toHaveCount(130);
    await expect(page.locator('[data-segue-id]')).toHaveCount(text.match(/<segue /g).length);
  };
  await editor.open({ name: 'Large.storyboard', buffer: Buffer.from(text) });
  await expectAllThere();

  const canvas = new CanvasDriver(editor);
  await canvas.click(editor.scene(idOf(60, OBJECT.scene)));
  await expect(editor.field('Storyboard ID')).toHaveValue('Screen60');
  await canvas.zoomToScene(idOf(2, OBJECT.scene));
  await expectAllThere();

  await editor.selectSegue(linkIds(120, 0).segue);
  await editor.type('Identifier', 'FarAway');
  await expectSaveState(editor, 'Saved in this browser');
  await page.reload();
  await editor.waitForCanvas();
  expect(changedLines(Buffer.from(text), (await editor.download()).bytes)).toEqual([
    expect.stringContaining(`identifier="FarAway" id="${linkIds(120, 0).segue}"`),
  ]);
  await expectAllThere();
});
