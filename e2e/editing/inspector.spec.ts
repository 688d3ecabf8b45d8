import { readFileSync } from 'node:fs';
import { expectAccessible } from '../driver/accessibility';
import { CanvasDriver } from '../driver/canvas';
import { EditingDriver } from '../driver/editing';
import { expect, SAMPLE, test } from '../driver/editor';

const SHOP = 'src/edit/fixtures/Shop.storyboard';

/** The lines of a text that another lacks. */
function linesNotIn(text: string, other: string) {
  const known = new Set(other.split('\n'));
  return text
    .split('\n')
    .filter((line) => !known.has(line))
    .map((line) => line.trim());
}

test("a segue's fields show at once, and a new kind drops what it cannot have", async ({
  editor,
  page,
}) => {
  const [editing, canvas] = [new EditingDriver(editor), new CanvasDriver(editor)];
  await editor.open(SHOP);
  await editor.selectScene('shopScene');
  await editor.showTab('Identity');
  await editor.selectSegue('sheet');
  await expect(editor.field('Presentation')).toHaveValue('formSheet');

  await editor.field('Identifier').fill('open <list> ');
  await editor.field('Class').click();
  await editor.type('Class', 'my class!');
  await expect(page.getByRole('alert')).toContainText('cannot be the name of a class');
  await editor.type('Class', 'Fade');
  await editing.choose('Kind', 'Present As Popover');
  await expect(editor.field('Presentation')).toBeHidden();
  await editing.choose('Anchor', 'Browse (Button)');
  await editor.field('Arrow Left').uncheck();
  await editor.field('Animates').uncheck();
  await editor.type('Segue Action', 'makeList');
  expect(linesNotIn(await canvas.xml(), readFileSync(SHOP, 'utf8'))).toEqual([
    expect.stringMatching(
      /^<segue destination="list" kind="popoverPresentation" identifier="open &lt;list&gt;" (?!.*modal).*id="sheet">$/,
    ),
    '<popoverArrowDirection key="popoverArrowDirection" up="YES" down="YES" right="YES"/>',
  ]);

  await editor.showTab('XML');
  const selection = page.getByRole('region', { name: 'XML of the selection' });
  for (const written of [
    'animates="NO"',
    'customClass="Fade"',
    'popoverAnchorView="browse"',
    'destinationCreationSelector="makeList:"',
  ]) {
    await expect(selection).toContainText(written);
  }
  await editor.button('Changes').click();
  await expect(page.locator('.xml-lines [data-change=removed]')).toHaveText(/kind="presentation"/);
});

test("a controller's fields, its table and its tabs", async ({ editor }) => {
  const [editing, canvas] = [new EditingDriver(editor), new CanvasDriver(editor)];
  await editor.open(SHOP);
  await editor.selectScene('listScene');
  await editor.type('Title', 'Drinks');
  await editor.type('Storyboard ID', 'DrinkList');
  await editor.type('Class', 'DrinksController');
  await editor.type('Module', 'Cafe');
  await editor.field('Is Initial View Controller').check();
  await editing.choose('Style', 'Inset Grouped');
  await editor.type('Sections', '2');
  const xml = await canvas.xml();
  expect(xml).toContain('initialViewController="list"');
  expect(xml).toContain(
    '<tableViewController storyboardIdentifier="DrinkList" title="Drinks" id="list" customClass="DrinksController" customModule="Cafe" sceneMemberID',
  );
  expect(xml).toMatch(
    /<!--Drinks-->[^]*style="insetGrouped"[^]*<tableViewSection[^]*<tableViewSection/,
  );

  await editor.open(SAMPLE);
  await editor.selectScene('Scn-Tb-Tab');
  await editor.button('Move Progress earlier').click();
  expect(await canvas.xml()).toMatch(
    /destination="Ctl-Pr-Pro" kind="relationship".*\n.*destination="Ctl-Nv-Hik"/,
  );
});

test('several views are edited at once, as one undo step each time', async ({ editor, page }) => {
  const [editing, canvas] = [new EditingDriver(editor), new CanvasDriver(editor)];
  await editor.open(SHOP);
  await canvas.zoomToScene('shopScene');
  await canvas.click(canvas.object('logo'));
  await canvas.withKey('Shift', () => canvas.click(canvas.object('browse')));
  await expect(editing.inspected).toHaveText('2 Objects');
  await expect(editor.field('Tint')).toHaveValue('mixed');

  await editor.type('Alpha', '7');
  await expect(page.getByRole('alert')).toHaveText('Alpha must be a number from 0 to 1.');
  await editing.choose('Background', 'White');
  await expect(editor.field('Background')).toHaveValue('system:whiteColor');
  expect(
    (await canvas.xml()).match(/<color key="backgroundColor" white="1" alpha="1" /g),
  ).toHaveLength(2);
  await editing.choose('Background', 'Custom');
  await editor.type('Background in hexadecimal', '#f00');
  await editing.choose('Tint', 'System Green');
  const xml = await canvas.xml();
  expect(xml.match(/key="backgroundColor" red="1" green="0.0" blue="0.0"/g)).toHaveLength(2);
  expect(xml.match(/key="tintColor" systemColor="systemGreenColor"/g)).toHaveLength(2);
  expect(xml).toContain('<systemColor name="systemGreenColor">');

  for (let step = 0; step < 4; step++) await editor.undo();
  expect(await canvas.xml()).toBe(readFileSync(SHOP, 'utf8'));
});

test('a font, an image, an unknown attribute, identity and connections', async ({
  editor,
  page,
}) => {
  const [editing, canvas] = [new EditingDriver(editor), new CanvasDriver(editor)];
  await editor.open(SHOP);
  await canvas.zoomToScene('shopScene');
  await canvas.click(canvas.object('browse'));
  await editing.choose('Font weight', 'Bold');
  await editor.type('Font size', '22');
  await editor.button('Choose Image').click();
  await editor.button('cart').click();
  await editor.type('Pointer Interaction', '');
  await expectAccessible(page, '[role=tabpanel]:has(.inspected)');

  await editor.showTab('Identity');
  await editor.type('Accessibility Label', 'Browse drinks');
  await editor.button('Add a runtime attribute').click();
  await editor.type('Key Path', 'layer.borderWidth');
  await editor.type('Value', '1.5');

  await editing.connect('Add a referencing outlet', 'browseButton');
  await editing.connect('Add an action', 'log');
  await editor.button('Disconnect browseTapped:').click();
  await editor.button('Add a segue').click();
  await editing.choose('Destination', 'Exit (unwind)');
  await editor.type('Action', 'done');

  const button = /<button[^]*<\/button>/.exec(await canvas.xml())[0];
  expect(button).not.toMatch(/pointerInteraction|browseTapped|toList/);
  for (const written of [
    'type="boldSystem" pointSize="22"',
    'title="Browse" image="cart" catalog="system"',
    'label="Browse drinks"',
    'keyPath="layer.borderWidth"',
    '<real key="value" value="1.5"/>',
    '<action selector="log:" destination="shop" eventType="touchUpInside"',
    'kind="unwind" unwindAction="done:"',
  ]) {
    expect(button).toContain(written);
  }
  expect(await canvas.xml()).toContain('<outlet property="browseButton" destination="browse"');
});
