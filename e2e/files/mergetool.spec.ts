import {
  ALIAS,
  FILE,
  NICK,
  NOTES,
  RENAME,
  Repository,
  SHOW,
} from '../../src/cli/testing/repository';
import { rewritten, type Rewrite } from '../../src/compare/testing/versions';
import { expect, test } from '../driver/editor';

function repository(): Repository {
  const created = new Repository(test.info().outputPath('repository'));
  created.setUp();
  return created;
}

test('git mergetool resolves conflicts in the browser', async ({ editor, page }) => {
  const repo = repository();
  const [keep, store]: Rewrite[] = [
    ['"Save"', '"Keep"'],
    ['"Save"', '"Store"'],
  ];
  const failed = repo.mergeEdits([NICK, keep!, RENAME], [ALIAS, store!, SHOW]);
  expect(failed).toMatchObject({ status: 1, stdout: expect.stringContaining('Ours: "Nick"') });
  const { address, ended } = await repo.startMergeTool();
  await page.goto(address);
  const status = page.getByRole('status').first();

  await editor.button('Take theirs').dblclick();
  await expect(status).toHaveText('1 of 2 conflicts to decide');
  await page.reload();
  await expect(status).toHaveText('1 of 2 conflicts to decide');
  await editor.button('Take ours').click();
  await expect(page.getByRole('img', { name: 'The scene in the result' })).toContainText(
    /Alias.*Keep/,
  );
  await editor.button('Save').click();

  expect(await ended).toEqual([0, null]);
  await expect(page.getByRole('heading', { name: 'Saved' })).toBeVisible();
  expect(repo.read(FILE)).toBe(rewritten([ALIAS, keep!, RENAME, SHOW]));
  expect(repo.git('ls-files', '--unmerged').stdout).toBe('');
});

test('git mergetool resolves a notes file, and keeps its form', async ({ editor, page }) => {
  const repo = repository();
  const text = (a: string, b: string) =>
    `{\r\n\t"version": 1,\r\n\t"a": "${a}",\r\n\t"long": 12345678901234567891,\r\n\t"b": "${b}"\r\n}\r\n`;
  repo.merge({
    base: { [NOTES]: text('old', 'old') },
    ours: { [NOTES]: text('our first', 'our second') },
    theirs: { [NOTES]: text('their first', 'their second') },
  });
  const { address, ended } = await repo.startMergeTool();
  await page.goto(address);
  await expect(page.getByRole('region', { name: 'theirs' })).toContainText('their first');
  await editor.button('Take theirs').click();
  await editor.button('Take ours').click();
  await editor.button('Save').click();

  expect(await ended).toEqual([0, null]);
  expect(repo.read(NOTES)).toBe(text('their first', 'our second'));
});

test('Cancel ends git mergetool, and leaves the conflict', async ({ editor, page }) => {
  const repo = repository();
  repo.mergeEdits([NICK], [ALIAS]);
  const marked = repo.read(FILE);
  const { address, ended } = await repo.startMergeTool();
  await page.goto(address);
  await editor.button('Take theirs').click();
  await editor.button('Cancel').click();

  expect(await ended).toEqual([1, null]);
  await expect(page.getByRole('heading', { name: 'Cancelled' })).toBeVisible();
  expect(repo.read(FILE)).toBe(marked);
  expect(repo.git('ls-files', '--unmerged').stdout).not.toBe('');
});
