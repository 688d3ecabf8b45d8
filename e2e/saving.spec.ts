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
  test,
  writeFolder,
} from './driver/projects';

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
