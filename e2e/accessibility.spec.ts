import { readFileSync } from 'node:fs';
import { changedLines } from '../src/testing/sample';
import { expectAccessible } from './driver/accessibility';
import { CanvasDriver } from './driver/canvas';
import { expect, SAMPLE, test } from './driver/editor';

test.use({ samplePictures: true });

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme, 1024 px wide`, () => {
    test.use({ colorScheme, viewport: { width: 1024, height: 720 } });

    test('axe finds nothing serious, and nothing spills out of its bar', async ({
      editor,
      page,
    }) => {
      const check = async () => {
        await expectAccessible(page);
        const spilling = await page
          .locator('html, .toolbar, .panel-tabs, .panel-body')
          .evaluateAll((boxes) =>
            boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className),
          );
        expect(spilling).toEqual([]);
      };
      await editor.visit();
      await expect(editor.button('New')).toBeVisible();
      await check();

      await editor.openSample();
      await editor.selectScene('Scn-Hk-Lst');
      await editor.showTab('Code');
      await expect(page.locator('.code-panel')).toBeVisible();
      await check();

      await editor.showTab('Library');
      await editor.showTab('Connections');
      await editor.showTab('XML');
      await check();

      await editor.button('Play').click();
      await editor.showTab('Files');
      await editor.showTab('Trace');
      await check();

      await page.keyboard.press('ControlOrMeta+k');
      await expect(page.getByRole('dialog')).toBeVisible();
      await check();
    });
  });
}

test('the main job is done by keyboard alone, with the focus in view', async ({ editor, page }) => {
  const { keyboard } = page;
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 80; presses++) {
      await keyboard.press('Tab');
      if (await target.evaluate((element) => element === document.activeElement)) break;
    }
    await expect(target).toBeFocused();
    const ring = await target.evaluate((element) => {
      const { outlineStyle, boxShadow } = getComputedStyle(element);
      return `${outlineStyle} ${boxShadow}`;
    });
    expect(ring).not.toBe('none none');
  };
  const choose = async (text) => {
    await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await keyboard.type(text);
    await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText(
      text,
    );
    await keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  };

  // Playwright can answer a file input's dialog, but not the newer picker's.
  await page.addInitScript('window.showOpenFilePicker = undefined');
  await editor.visit();
  // Listening starts a moment after it is asked for, and a key press does not wait.
  const chooser = page.waitForEvent('filechooser');
  await tabTo(editor.button('Open'));
  await keyboard.press('Enter');
  await (await chooser).setFiles(SAMPLE);
  await editor.waitForCanvas();

  await keyboard.press('ControlOrMeta+k');
  await choose('Conditions');
  await expect(editor.field('Storyboard ID')).toHaveValue('Conditions');
  await keyboard.press('s');
  await choose('Progress');
  await expect(page.getByRole('menu')).toBeVisible();
  await keyboard.press('Home');
  await keyboard.press('Enter');
  await tabTo(editor.field('Identifier'));
  await keyboard.type('ByKeyboard\n');

  await tabTo(editor.button('Download'));
  const { bytes } = await editor.download(() => keyboard.press('Enter'));
  expect(bytes.toString()).toMatch(
    /<segue destination="Ctl-Pr-Pro" kind="show" identifier="ByKeyboard"/,
  );

  await tabTo(editor.button('Play'));
  await keyboard.press('Enter');
  const player = page.locator('[data-player]');
  await tabTo(player.locator('[data-object-id="Btn-Hk-Add"]'));
  await keyboard.press('Enter');
  await expect(player).toHaveAttribute('data-front', 'Ctl-Nw-Frm');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('the canvas pans and pinches, and a tapped scene can be dragged', async ({
    editor,
    page,
  }) => {
    const session = await page.context().newCDPSession(page);
    const swipe = async (...fingers) => {
      for (const [step, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove'].entries()) {
        const touchPoints = fingers.map(({ x, y, dx }) => ({ x: x + (dx * step) / 3, y }));
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await editor.open(SAMPLE);
    const canvas = new CanvasDriver(editor);
    const middle = () => canvas.pointIn(editor.scene('Scn-Hk-Lst'));

    const start = await middle();
    await swipe({ ...start, dx: 90 });
    await expect.poll(async () => (await middle()).x - start.x).toBeGreaterThan(50);

    const [zoom, { x, y }] = [await canvas.zoom(), await middle()];
    await swipe({ x: x - 20, y, dx: -30 }, { x: x + 20, y, dx: 30 });
    await expect.poll(() => canvas.zoom()).toBeGreaterThan(zoom * 1.4);
    await expect(editor.button('Undo')).toBeDisabled();

    await editor.button('Zoom to Fit').tap();
    await canvas.title(editor.scene('Scn-Hk-Lst')).tap();
    await swipe({ ...(await middle()), dx: 60 });
    expect(changedLines(readFileSync(SAMPLE), (await editor.download()).bytes)).toEqual([
      expect.stringContaining('canvasLocation'),
    ]);
  });
});
