import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, SAMPLE_TEXT, setIdentifier, test } from '../driver/projects';

test('the Files tab names what was skipped, also after a reload', async ({
  editor,
  page,
  serve,
}) => {
  const { folder } = await serve({
    'Main.storyboard': SAMPLE_TEXT,
    'Screens/Build/Cart.storyboard': SAMPLE_TEXT,
    'Pods/Kit/Kit.storyboard': SAMPLE_TEXT,
  });
  const files = page.getByRole('tabpanel', { name: 'Files' });
  await expect(files.getByRole('listitem')).toHaveText([/^Main/, /^Cart/]);
  await files.getByText('1 skipped').click();
  await expect(files.getByText('Pods (dependencies)')).toBeVisible();

  await setIdentifier(editor, 'edited');
  fs.symlinkSync('Absent', join(folder, 'Gone.storyboard'));
  await page.reload();
  await editor.waitForCanvas();
  await editor.showTab('Files');
  await expect(files).toContainText('1 skipped');
  await expect(files).toContainText('Gone.storyboardThe file is a link that leads nowhere.');
  await editor.showTab('Problems');
  await expect(page.locator('.problems')).toContainText('Not checked: Gone.storyboard.');
});

test('a zip or a picture over its limit is refused unread', async ({ editor, page }, testInfo) => {
  await editor.visit();
  for (const [name, limit] of [
    ['Huge.zip', '500 MB'],
    ['huge.png', '50 MB'],
  ] as const) {
    const path = testInfo.outputPath(name);
    fs.writeFileSync(path, '');
    fs.truncateSync(path, 3 * 2 ** 30);
    await page.locator('[data-open]').setInputFiles(path);
    await expect(page.getByRole('alert').filter({ hasText: name })).toContainText(limit);
    fs.rmSync(path);
  }
});
