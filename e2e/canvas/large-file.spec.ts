import { generateStoryboard } from '../../bench/storyboards/generate';
import { idOf, linkIds, OBJECT } from '../../bench/storyboards/markup';
import { changedLines } from '../../src/testing/sample';
import { CanvasDriver } from '../driver/canvas';
import { fileNamed } from '../driver/compare';
import { expect, test } from '../driver/editor';
import { expectSaveState } from '../driver/projects';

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

  // The minimap has every scene, though most have no node now, and a click on it goes there.
  const minimap = page.getByRole('img', { name: 'Minimap' });
  expect((await minimap.locator('path').first().getAttribute('d')).match(/M/g)).toHaveLength(130);
  await minimap.click();
  await expect(editor.scene(idOf(2, OBJECT.scene))).not.toBeInViewport();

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

test('a merge with a conflict in every scene keeps each choice, however quickly it is made', async ({
  editor,
  page,
}) => {
  const base = generateStoryboard(60);
  const titled = (word: string) =>
    base.replaceAll(/(<navigationItem [^>]*title=")Screen/g, `$1${word}`);
  const [ours, theirs] = [titled('Page'), titled('Leaf')];
  const count = ours.match(/title="Page/g).length;
  const versions = Object.entries({ Base: base, Ours: ours, Theirs: theirs });
  await editor.choose(...versions.map(([role, text]) => fileNamed(`${role}.storyboard`, text)));
  await expect(page.getByRole('status').first()).toHaveText(
    `${count} of ${count} conflicts to decide`,
  );

  const chosen = 30;
  await editor.button('Take ours').focus();
  for (let done = 0; done < chosen; done++) await page.keyboard.press('Enter');
  await expect(page.locator('.conflict-row[aria-current="true"]')).toBeInViewport();
  await expect(editor.button('All theirs')).toBeInViewport();
  await editor.button('All theirs').click();

  let seen = 0;
  const expected = ours.replaceAll('title="Page', (kept) =>
    ++seen > chosen ? 'title="Leaf' : kept,
  );
  const saved = await editor.download(() => editor.button('Save').click());
  expect(changedLines(Buffer.from(expected), saved.bytes)).toEqual([]);
});
