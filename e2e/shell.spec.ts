import { expect, SAMPLE, test } from './driver/editor';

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
