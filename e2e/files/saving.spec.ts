import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  expect,
  expectIdentifier,
  expectSaveState,
  newTab,
  pickFromPrivateFolder,
  readFolder,
  readPrivateFile,
  SAMPLE_NAME,
  SAMPLE_TEXT,
  sampleWith,
  save,
  setIdentifier,
  showFile,
  test,
  writeFolder,
} from '../driver/projects';

const SAMPLE_FILES = { [SAMPLE_NAME]: SAMPLE_TEXT };
const NOTES = { name: 'Main.json', buffer: Buffer.from('{"version":1,"later":{"a":1}}') };

test('a change on disk is reloaded, or asked about when there are edits', async ({
  editor,
  serve,
}) => {
  const { folder } = await serve(SAMPLE_FILES);
  writeFolder(folder, { [SAMPLE_NAME]: sampleWith('fromXcode') });
  await expectIdentifier(editor, 'fromXcode');

  await setIdentifier(editor, 'mine');
  writeFolder(folder, { [SAMPLE_NAME]: sampleWith('theirs') });
  await editor.button('Save').click();
  await expect(editor.page.getByText('Nothing was saved')).toBeVisible();
  expect(readFolder(folder)).toEqual({ [SAMPLE_NAME]: sampleWith('theirs') });
  await editor.button('Keep mine').click();
  await save(editor);
  expect(readFolder(folder)).toEqual({
    [SAMPLE_NAME]: sampleWith('mine'),
    'Main (from disk).storyboard': sampleWith('theirs'),
  });
});

test('two tabs on one folder are merged, not overwritten', async ({ editor, serve }) => {
  const { folder, address } = await serve(SAMPLE_FILES);
  const other = await newTab(editor, address);
  await setIdentifier(other, 'second', 'Seg-Ad-Hik');
  await setIdentifier(editor, 'first');
  await save(editor);
  await other.button('Merge both').click();
  await expect(other.page.getByText('changes of both versions')).toBeVisible();
  await save(other);
  expect(readFolder(folder)).toEqual({
    [SAMPLE_NAME]: sampleWith('first').replace('"addHike"', '"second"'),
  });
});

test('unsaved edits outlive a reload, and a failed write loses nothing', async ({
  editor,
  serve,
  page,
}) => {
  const { folder, stop } = await serve(SAMPLE_FILES);
  await setIdentifier(editor, 'unsaved');
  await page.reload();
  await expectSaveState(editor, 'Edited');
  await stop();
  await save(editor, 'Not saved');
  await expect(page.getByRole('alert')).toContainText('"sceneway open" is not running');
  expect(String((await editor.download()).bytes)).toBe(sampleWith('unsaved'));
  expect(readFolder(folder)).toEqual(SAMPLE_FILES);
});

test('what was being typed outlives a tab that closes while the server is stopped', async ({
  editor,
  serve,
  page,
}) => {
  const { stop, restart } = await serve(SAMPLE_FILES);
  await expectSaveState(editor, 'Saved');
  await stop();
  await editor.selectSegue('Seg-Sh-Hik');
  await editor.field('Identifier').fill('typing');
  // The page's last write to IndexedDB may or may not get through. Here it never does.
  await page.evaluate(() => (IDBDatabase.prototype.transaction = undefined));
  await page.close();
  const next = await newTab(editor, await restart());
  await expect(
    next.page.getByText('Your unsaved edits are back, in Main.storyboard'),
  ).toBeVisible();
  await expectIdentifier(next, 'typing');
});

test('what was being typed outlives a reload that finds the server stopped', async ({
  editor,
  serve,
  page,
}) => {
  const { stop, restart } = await serve(SAMPLE_FILES);
  await expectSaveState(editor, 'Saved');
  await stop();
  await editor.selectSegue('Seg-Sh-Hik');
  await editor.field('Identifier').fill('typing');
  await page.evaluate(() => (IDBDatabase.prototype.transaction = undefined));
  await expect(page.reload()).rejects.toThrow('ERR_CONNECTION_REFUSED');
  await page.goto(await restart());
  await expectSaveState(editor, 'Edited');
  await expectIdentifier(editor, 'typing');
});

test('an edit that a later tab replaced and saved does not come back', async ({
  editor,
  serve,
}) => {
  const { restart } = await serve(SAMPLE_FILES);
  await setIdentifier(editor, 'early');
  await editor.page.reload();
  await expectSaveState(editor, 'Edited');
  const second = await newTab(editor, await restart());
  await expectIdentifier(second, 'early');
  await setIdentifier(second, 'final');
  await save(second);
  await Promise.all([editor.page.close(), second.page.close()]);
  const third = await newTab(editor, await restart());
  await expectSaveState(third, 'Saved');
  await expectIdentifier(third, 'final');
});

test('each conflict has its banner, and is reverted, let go or merged', async ({
  editor,
  serve,
  page,
}) => {
  const { folder } = await serve({ ...SAMPLE_FILES, 'Other.storyboard': SAMPLE_TEXT });
  await showFile(editor, 'Other');
  await setIdentifier(editor, 'dropped');
  await showFile(editor, 'Main');
  await setIdentifier(editor, 'mine');
  rmSync(join(folder, 'Other.storyboard'));
  writeFolder(folder, { [SAMPLE_NAME]: sampleWith('theirs') });
  await expect(page.getByRole('alert')).toHaveCount(2);
  await editor.button('Let it go').click();

  await editor.command('Revert to Saved');
  await expectSaveState(editor, 'Saved');
  await expectIdentifier(editor, 'theirs');
  await editor.command('Undo');
  await expectSaveState(editor, 'Changed on disk');

  await editor.button('Merge both').click();
  await editor.button('Take ours').click();
  // The segue is still selected in the document behind the merge screen.
  await page.keyboard.press('Backspace');
  await expect(editor.button('Save')).toBeEnabled();
  await page.keyboard.press('ControlOrMeta+s');
  await expectSaveState(editor, 'Saved');
  expect(readFolder(folder)).toEqual({ [SAMPLE_NAME]: sampleWith('mine') });
});

test('write access is asked for the files that changed, and storage is asked to last', async ({
  editor,
  page,
}) => {
  await editor.visit();
  await pickFromPrivateFolder(page, { ...SAMPLE_FILES, 'Other.storyboard': SAMPLE_TEXT });
  await page.evaluate(async () => {
    const asked = (window.asked = []);
    const root = await navigator.storage.getDirectory();
    window.showOpenFilePicker = () => Array.fromAsync(root.values());
    navigator.storage.persist = async () => asked.push('persist');
    Object.assign(FileSystemHandle.prototype, {
      queryPermission: async ({ mode }) => (mode === 'read' ? 'granted' : 'prompt'),
      async requestPermission() {
        asked.push(this.name);
        return 'granted';
      },
    });
  });
  await editor.button('Open').click();
  await setIdentifier(editor, 'changed');
  await page.waitForFunction(() => window.asked.length > 0);
  await save(editor);
  expect(await page.evaluate(() => window.asked)).toEqual(['persist', SAMPLE_NAME]);
});

test('a damaged notes file is reported and left as it is', async ({ editor, serve, page }) => {
  const damaged = { '.sceneway/Main.json': '{"version": 1, "play": ' };
  const { folder } = await serve({ ...SAMPLE_FILES, ...damaged });
  await expect(page.getByRole('alert')).toContainText('notes file is damaged');
  await editor.choose(NOTES);
  await expectSaveState(editor, 'Partly saved');
  await setIdentifier(editor, 'edited');
  await save(editor, 'Partly saved');
  expect(readFolder(folder)).toEqual({ [SAMPLE_NAME]: sampleWith('edited'), ...damaged });
});

test('one file is saved through its handle, and its notes once the folder is open', async ({
  editor,
  page,
}) => {
  await editor.visit();
  await pickFromPrivateFolder(page, SAMPLE_FILES);
  await editor.button('Open').click();
  await setIdentifier(editor, 'inPlace');
  await save(editor);
  expect(await readPrivateFile(page, SAMPLE_NAME)).toBe(sampleWith('inPlace'));

  await editor.choose(NOTES);
  await expect(page.getByText('Main.json stays in this browser')).toBeVisible();
  await editor.button('Open its folder…').click();
  await save(editor);
  expect(JSON.parse(await readPrivateFile(page, '.sceneway/Main.json'))).toEqual({
    version: 1,
    later: { a: 1 },
  });
});

test('a write that the browser refuses leaves the file, and can be tried again', async ({
  editor,
  page,
}) => {
  await editor.visit();
  await pickFromPrivateFolder(page, SAMPLE_FILES);
  await editor.button('Open Folder').click();
  await setIdentifier(editor, 'retried');
  await page.evaluate(() => {
    const { prototype } = FileSystemWritableFileStream;
    const { write } = prototype;
    prototype.write = () => {
      prototype.write = write;
      return Promise.reject(new DOMException('The disk is full.', 'QuotaExceededError'));
    };
  });
  await save(editor, 'Not saved');
  await expect(page.getByRole('alert')).toContainText('The disk is full.');
  expect(await readPrivateFile(page, SAMPLE_NAME)).toBe(SAMPLE_TEXT);
  await save(editor);
  expect(await readPrivateFile(page, SAMPLE_NAME)).toBe(sampleWith('retried'));
});
