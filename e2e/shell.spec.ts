import { expect, SAMPLE, test } from './driver/editor';

test.describe('the start screen', () => {
  test.use({ samplePictures: true });

  test('shows three scenes of each sample, and opens one', async ({ editor, page }) => {
    await editor.visit();
    await expect(page.locator('.start-pictures img')).toHaveCount(6);
    // This time the sample is opened while the pictures are still being drawn.
    await editor.openSample();
  });
});

test('the theme is chosen from the palette, and survives a reload', async ({ editor, page }) => {
  await editor.openSample();
  await editor.command('Theme: Dark');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('the shortcut sheet lists the commands that have keys', async ({ editor, page }) => {
  await editor.openSample();
  await page.keyboard.press('?');
  await expect(
    page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'Undo' }),
  ).toContainText('Z');
});

test('a dialog closes with its document', async ({ editor, page }) => {
  await editor.openSample();
  await editor.command('Rename Storyboard');
  await expect(page.getByRole('dialog')).toBeVisible();
  await editor.open(SAMPLE);
  await expect(editor.button('Play')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test.describe('when code cannot be fetched', () => {
  test.use({ expectedErrors: /ERR_FAILED|Failed to fetch/ });

  test('the missing part says so, and the rest goes on', async ({ editor, page }) => {
    await page.route('**/ShareDialog-*.js', (route) => route.abort());
    await editor.openSample();
    await editor.button('Share').click();
    await expect(page.getByRole('alert')).toContainText('A part of the editor stopped');
    await editor.button('Play').click();
    await expect(page.locator('[data-player]')).toBeVisible();
  });
});
