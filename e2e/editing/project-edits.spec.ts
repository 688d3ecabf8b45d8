import { readFileSync } from 'node:fs';
import { Preview } from '../driver/drawing';
import { EditingDriver } from '../driver/editing';
import { expect, readFolder, save, test, unzipped, zipOf } from '../driver/projects';

const SHOP = readFileSync('src/edit/fixtures/Shop.storyboard', 'utf8');
const MAIN = 'Base.lproj/Main.storyboard';
const [DE, EN] = ['de.lproj/Main.strings', 'en.lproj/Main.strings'];

const tableOf = (title: string) =>
  Buffer.from(`\uFEFF"shopItem.title" = "${title}";\r\n`, 'utf16le');

test('text goes to the table of the language that is shown, and Save and undo carry it', async ({
  editor,
  serve,
}) => {
  const files = { [MAIN]: Buffer.from(SHOP), [DE]: tableOf('Laden'), [EN]: tableOf('Shop') };
  const { folder } = await serve(files);
  const preview = new Preview(editor);
  await preview.chooseLanguage('German');
  await editor.selectScene('shopScene');
  await expect(editor.field('Bar Title')).toHaveValue('Laden');
  await editor.type('Bar Title', 'Geschäft');
  await expect(editor.scene('shopScene')).toContainText('Geschäft');
  await save(editor);
  expect(readFolder(folder, true)).toEqual({ ...files, [DE]: tableOf('Geschäft') });

  await editor.undo();
  await preview.chooseLanguage('As written');
  await editor.type('Bar Title', 'Store');
  await save(editor);
  expect(readFolder(folder, true)).toEqual({
    ...files,
    [MAIN]: Buffer.from(SHOP.replace(/(?<=<!--|"navigationItem" title=")Shop\b/g, 'Store')),
    [EN]: tableOf('Store'),
  });
});

test('Cut takes the references to a scene along and says so, and Paste brings all back', async ({
  editor,
  page,
}) => {
  const editing = new EditingDriver(editor);
  const linking = `<document targetRuntime="iOS.CocoaTouch"><scenes><scene sceneID="link"><objects><viewControllerPlaceholder storyboardName="Main" referencedIdentifier="Shop" id="toShop" sceneMemberID="viewController"/></objects></scene></scenes></document>`;
  await editor.open(zipOf('App.zip', { [MAIN]: SHOP, 'Other.storyboard': linking }));
  await editor.selectScene('shopScene');
  await editing.press('ControlOrMeta+x');
  await expect(
    page.getByText('Also removed 1 reference that led there, in Other.storyboard.'),
  ).toBeVisible();
  expect(unzipped((await editor.download()).bytes)['Other.storyboard']).not.toContain('toShop');

  await editing.press('ControlOrMeta+v');
  await expect(editor.segue('toList')).toBeAttached();
  const files = unzipped((await editor.download()).bytes);
  expect(files['Other.storyboard']).toContain('id="toShop"');
  expect(files[MAIN]).toContain('<segue destination="shop" kind="relationship"');
});

test('the scales of a picture that are dropped together make one scene and one image set', async ({
  editor,
  page,
}) => {
  await new EditingDriver(editor).startFrom('Blank');
  const names = ['a.png', 'a@2x.png', 'a@3x.png'];
  const pictures = [];
  for (const [at, name] of names.entries()) {
    const clip = { x: 0, y: 0, width: 40 * (at + 1), height: 80 * (at + 1) };
    pictures.push({ name, buffer: await page.screenshot({ clip }) });
  }
  await editor.choose(...pictures);
  await expect(page.locator('[data-scene-id]')).toHaveCount(1);
  const files = unzipped((await editor.download()).bytes);
  const { images } = JSON.parse(files['Assets.xcassets/a.imageset/Contents.json']);
  expect(images.map(({ filename }) => filename)).toEqual(names);
  expect(files['Main.storyboard']).toContain('<image name="a" width="40" height="80"/>');
});
