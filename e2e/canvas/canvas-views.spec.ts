import { DOMParser } from '@xmldom/xmldom';
import { Builder } from '../driver/builder';
import { expect, test } from '../driver/editor';

let app: Builder;

async function framesOf(tag) {
  const document = new DOMParser().parseFromString(await app.xml(), 'text/xml');
  return [...document.getElementsByTagName(tag)].map((view) => {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((side) =>
      Number(view.getElementsByTagName('rect')[0].getAttribute(side)),
    );
    return { x, y, width, height };
  });
}

const selection = () => app.page.locator('.selection');
const at = (across, down) => app.pointIn(app.nthScene(0), across, down);

test.beforeEach(async ({ editor }) => {
  app = new Builder(editor);
  await app.startBlank();
  await app.clickItem('View Controller');
  await app.zoomTo(app.nthScene(0));
});

test('a view snaps to the centre, and is resized and nudged', async ({ editor, page }) => {
  await app.dropItem('Text Field', await at(0.35, 0.3));
  await app.hold(selection(), await at(0.505, 0.4));
  await expect(page.locator('.canvas-guide')).toHaveCount(1);
  await page.mouse.up();
  const [moved] = await framesOf('textField');
  expect(moved.x + moved.width / 2).toBe(393 / 2);

  await app.dragBy(page.locator('[data-resize=e]'), Math.round(30 * (await app.zoom())), 0);
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('ArrowLeft');
  expect(await framesOf('textField')).toEqual([
    { ...moved, x: moved.x - 1, y: moved.y + 10, width: expect.closeTo(moved.width + 30, -0.5) },
  ]);
  for (let step = 0; step < 3; step++) await editor.undo();
  expect(await framesOf('textField')).toEqual([moved]);
});

test('Escape in mid-drag leaves the file and the history as they were', async ({
  editor,
  page,
}) => {
  await app.dropItem('Button', await at(0.5, 0.3));
  const before = await app.xml();
  await app.hold(selection(), await at(0.3, 0.7));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await app.xml()).toBe(before);
  await expect(editor.button('Undo')).toHaveAttribute('title', /Add Button/);
});

test('a marquee selects views, to align and distribute', async ({ editor }) => {
  for (const [across, down] of [
    [0.3, 0.2],
    [0.6, 0.28],
    [0.45, 0.6],
  ])
    await app.dropItem('Switch', await at(across, down));
  await app.drag(await at(0.05, 0.7), await at(0.95, 0.15));
  await expect(selection()).toHaveCount(3);
  await editor.command('Align: Left Edges');
  await editor.command('Distribute: Vertically');
  const [first, second, third] = await framesOf('switch');
  expect([second.x, third.x]).toEqual([first.x, first.x]);
  expect(Math.abs(second.y - (first.y + third.y) / 2)).toBeLessThanOrEqual(0.5);
});

test('the outline gives a view another parent', async ({ editor, page }) => {
  await app.dropItem('Label', await at(0.5, 0.2));
  await app.dropItem('View', await at(0.5, 0.6));
  await editor.showTab('Outline');
  await app.drag(
    page.getByRole('treeitem', { name: 'Label' }),
    page.getByRole('treeitem', { name: 'View', exact: true }).last(),
  );
  await expect(page.getByRole('treeitem', { name: 'Label' })).toHaveAttribute('aria-level', '4');
  expect(await app.xml()).toMatch(/<subviews>\s*<view [^]*<subviews>\s*<label /);
});
