import { readFileSync } from 'node:fs';
import { expectAccessible } from '../driver/accessibility';
import { ConstraintsDriver } from '../driver/constraints';
import { expect, test } from '../driver/editor';

const LAUNCH_SCREEN = 'e2e/fixtures/LaunchScreen.storyboard';
let canvas: ConstraintsDriver;

test.beforeEach(async ({ editor }) => {
  canvas = new ConstraintsDriver(editor);
  await editor.open(LAUNCH_SCREEN);
  await canvas.zoomToScene('scene');
});

test('a line is selected on the canvas, edited, and deleted', async ({ editor, page }) => {
  await canvas.click(canvas.object('name'));
  await expect(canvas.lines()).toHaveCount(3);
  await canvas.click(canvas.badge('gap'));
  await editor.type('Constant', '24');
  await editor.field('Relation').selectOption('greaterThanOrEqual');
  await editor.type('Priority', '750');
  await expect(canvas.badge('gap')).toHaveText('≥ 24');
  const { frames, constraints } = await canvas.saved();
  expect(constraints).toContain('name top greaterThanOrEqual logo bottom 750 24');
  expect(frames.name[1]).toBe(532);

  await canvas.click(canvas.badge('gap'));
  await page.keyboard.press('Delete');
  await expect(canvas.lines('gap')).toHaveCount(0);
  await canvas.inspect('name');
  await expect(canvas.lines()).toHaveCount(2);
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toContainText(
    "leave the view's y open",
  );
  await editor.button('Add Missing').click();
  await expect(canvas.lines()).toHaveCount(3);
  await expect(editor.button('Add Missing')).toBeHidden();
});

test('a drag changes constants and dependent frames, as one undo step', async ({ editor }) => {
  await canvas.click(canvas.object('logo'));
  await canvas.dragBy(canvas.object('logo'), 0, -90);
  const { frames, constraints } = await canvas.saved();
  const moved = frames.logo[1] - 388;
  expect(moved).toBeLessThan(-80);
  expect(constraints).toContain(`logo centerY root centerY ${moved}`);
  expect(frames.name[1]).toBe(548 + moved);
  await editor.undo();
  expect(await canvas.xml()).toBe(readFileSync(LAUNCH_SCREEN, 'utf8'));
});

test('a launch screen’s logo is resized, its credit pinned, and the logo made to fill it', async ({
  editor,
  page,
}) => {
  await canvas.inspect('logo');
  await editor.type('Width', '200');
  await expect(editor.field('Height')).toHaveValue('200');
  await expect(editor.field('X')).toHaveValue('107');

  await canvas.inspect('credit');
  await canvas.add({ 'Bottom space': '20', Horizontally: true, Width: true });
  await expect(canvas.lines()).toHaveCount(3);
  await expectAccessible(page, '[aria-label=Inspector]');
  expect((await canvas.saved()).constraints).toEqual(
    expect.arrayContaining([
      'safe bottom credit bottom 20',
      'credit centerX root centerX',
      'width 200',
    ]),
  );

  await canvas.add({ 'Leading space': '0' });
  await expect(canvas.lines().and(page.locator('[data-tone=error]'))).toHaveCount(1);
  await editor.undo();

  await canvas.inspect('logo');
  await canvas.resolve('Fill Superview');
  await expect(editor.field('Height')).toHaveValue('896');
  expect((await canvas.saved()).frames.logo).toEqual([0, 0, 414, 896]);
});

test('a right-drag between views offers constraints, and several views are sized at once', async ({
  editor,
}) => {
  await canvas.drag(canvas.object('credit'), canvas.object('name'), 'right');
  await canvas.chooseFromMenu('Vertical Spacing');
  await editor.showTab('Size');
  await expect(editor.field('Top to Trails constant')).toHaveValue('212.5');
  await canvas.resolve('Clear Constraints');
  await expect(editor.button('Stretch width')).toBeVisible();

  await canvas.withKey('Shift', () => canvas.click(canvas.object('name')));
  await editor.type('X', '16');
  const { frames, constraints } = await canvas.saved();
  expect([frames.name[0], frames.credit[0]]).toEqual([16, 16]);
  expect(constraints).toContain('safe trailing name trailing 64');
});
