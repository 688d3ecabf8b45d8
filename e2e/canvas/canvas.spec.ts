import { readFileSync } from 'node:fs';
import { changedLines } from '../../src/testing/sample';
import { CanvasDriver } from '../driver/canvas';
import { expect, SAMPLE, test } from '../driver/editor';

const original = readFileSync(SAMPLE);
let canvas: CanvasDriver;

test.beforeEach(async ({ editor }) => {
  canvas = new CanvasDriver(editor);
  await editor.open(SAMPLE);
});

const changes = async () => changedLines(original, Buffer.from(await canvas.xml()));

test('every scene and segue is there at any zoom, and only near scenes are DOM', async ({
  editor,
  page,
}) => {
  const count = (pattern) => original.toString().match(pattern).length;
  await expect(editor.scene('Scn-Hk-Lst')).toContainText('HikeListViewController');
  await expect(page.locator('[data-arrow]')).toHaveCount(
    count(/<segue destination/g) - count(/kind="unwind"/g),
  );
  for (let step = 0; step < 4; step++) await editor.button('Zoom Out').click();
  await expect(page.locator('.canvas [data-object-id]')).toHaveCount(0);
  await expect(page.locator('[data-scene-id] > img')).toHaveCount(count(/<scene /g));
  await expect(page.locator('[data-segue-id]')).toHaveCount(count(/<segue destination/g));
});

test('a selected segue highlights the control that fires it', async ({ editor, page }) => {
  await editor.segue('Seg-Sh-Con').click();
  await expect(page.locator('[data-trigger]')).toHaveAttribute('data-trigger', 'Btn-Dt-Con');
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('showConditions');
});

test('dragging a scene is one line and one undo step, and Escape leaves nothing', async ({
  editor,
  page,
}) => {
  const scene = editor.scene('Scn-Hk-Det');
  const before = await scene.boundingBox();
  await canvas.hold(scene, { x: before.x + 90, y: before.y - 20 });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await scene.boundingBox()).toEqual(before);
  await expect(editor.button('Undo')).toBeDisabled();

  await canvas.dragBy(scene, 0, -60);
  await expect.poll(async () => Math.round((await scene.boundingBox()).y - before.y)).toBe(-60);
  expect(await changes()).toEqual([expect.stringContaining('canvasLocation')]);
  await editor.undo();
  expect(await changes()).toEqual([]);
  await editor.redo();
  expect(await changes()).toHaveLength(1);
});

test('a marquee selects scenes, which can then be aligned', async ({ editor, page }) => {
  const [first, second] = [editor.scene('Scn-Tb-Tab'), editor.scene('Scn-Nv-Hik')];
  await canvas.dragBy(second, 0, -50);
  await canvas.withKey('Shift', async () =>
    canvas.drag(await canvas.pointIn(first, -0.3, 0.2), second),
  );
  await expect(page.locator('[data-selected-scene]')).toHaveCount(2);
  await editor.command('Align: Bottom Edges');
  await expect
    .poll(async () => Math.abs((await first.boundingBox()).y - (await second.boundingBox()).y))
    .toBeLessThan(1);
});

test('text and bar titles are edited in place', async ({ editor, page }) => {
  await canvas.zoomToScene('Scn-Hk-Det');
  await canvas.doubleClick(canvas.object('Btn-Dt-Con'));
  await page.keyboard.type('Weather\n');
  await canvas.doubleClick(
    editor
      .scene('Scn-Hk-Det')
      .locator('[data-role=navigationBar]')
      .getByText('Hike', { exact: true }),
  );
  await page.keyboard.type('Walk\n');
  expect(await changes()).toEqual([
    '<!--Walk-->',
    expect.stringContaining('title="Weather"'),
    expect.stringMatching(/<navigationItem .*title="Walk"/),
  ]);
});

test('a right-drag draws a segue, and its ends and the entry arrow can be moved', async ({
  editor,
  page,
}) => {
  await canvas.drag(canvas.title(editor.scene('Scn-Hk-Det')), editor.scene('Scn-Gl-Gol'), 'right');
  await expect(page.getByRole('menuitem', { name: /^Embed/ })).toHaveCount(0);
  await canvas.chooseFromMenu(/^Present Modally/);
  await canvas.drag(page.locator('[data-segue-end=destination]'), editor.scene('Scn-Pr-Pro'));
  await canvas.drag(page.getByRole('img', { name: 'Entry point' }), editor.scene('Scn-Nv-Hik'));
  const xml = await canvas.xml();
  expect(xml).toMatch(
    /<segue destination="Ctl-Pr-Pro" kind="presentation" id="\w{3}-\w{2}-\w{3}"\/>/,
  );
  expect(xml).toContain('initialViewController="Ctl-Nv-Hik"');
});

test('a right click offers the commands for what is under it', async ({ editor }) => {
  await canvas.click(editor.segue('Seg-Sh-Con'), { button: 'right' });
  await canvas.chooseFromMenu(/^Delete/);
  await expect(editor.segue('Seg-Sh-Con')).toHaveCount(0);
});

test('the palette finds text and jumps to it', async ({ editor, page }) => {
  await editor.command('Save Goal');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText('Save Goal');
  await expect.poll(() => canvas.zoom()).toBeGreaterThan(0.6);
  await expect(canvas.object('Btn-Gl-Sav')).toBeInViewport();
});

test('the outline filters, renames and reorders tabs', async ({ editor, page }) => {
  const row = (name) => page.getByRole('treeitem', { name });
  await editor.field('Filter the outline').fill('Ctl-Gl-Gol');
  await row('Yearly Goal').dblclick();
  await page.keyboard.type('Target\n');
  await expect(editor.scene('Scn-Gl-Gol')).toContainText('Target');

  await editor.field('Filter the outline').fill('');
  await row('Tab Bar Controller').click();
  await page.keyboard.press('ArrowRight');
  await canvas.drag(
    row('Relationship to Progress'),
    await canvas.pointIn(row('Relationship to Hikes'), 0.5, 0.1),
  );
  const tabs = [...(await canvas.xml()).matchAll(/destination="([\w-]+)"[^>]*"viewControllers"/g)];
  expect(tabs.map((match) => match[1])).toEqual(['Ctl-Pr-Pro', 'Ctl-Nv-Hik']);
});
