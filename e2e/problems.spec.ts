import { readFileSync } from 'node:fs';
import { expectAccessible } from './driver/accessibility';
import { SAMPLE } from './driver/editor';
import { Player } from './driver/player';
import { Problems } from './driver/problems';
import { expect, readFolder, save, test } from './driver/projects';

const sample = readFileSync(SAMPLE, 'utf8');
const dangling = sample
  .replace('destination="Ctl-Cn-Con"', 'destination="Ctl-Is-Out"')
  .replace(' storyboardIdentifier="Conditions"', '');

test('a problem is counted, marked and selected, and its fix is one undo step', async ({
  editor,
  page,
}) => {
  const problems = new Problems(editor);
  await editor.open({ name: 'Main.storyboard', buffer: Buffer.from(dangling) });
  await expect(problems.tab).toHaveText('Problems2');
  await expect(
    page.locator('[data-canvas]').getByRole('img', { name: /can never appear/ }),
  ).toBeVisible();
  await expect(page.getByRole('tree').getByRole('img', { name: /can never appear/ })).toBeVisible();

  await problems.show();
  await expect(problems.rows).toHaveText([
    /"Ctl-Is-Out", which is not in the file/,
    /can never appear/,
  ]);
  await problems.row('dangling-reference').getByText('which is not in the file').click();
  await expect(editor.field('Identifier')).toHaveValue('showConditions');
  await expectAccessible(page, '.problems');

  await expect(editor.button('Fix 1')).toBeHidden();
  await editor.button('Remove Segue').click();
  await expect(problems.rows).toHaveText([/can never appear/]);
  await editor.undo();
  await expect(problems.rows).toHaveCount(2);
  expect(String(await editor.storyboard())).toBe(dangling);
});

test('the list follows edits, and a problem can be ignored and restored', async ({
  editor,
  page,
}) => {
  const problems = new Problems(editor);
  await editor.openSample();
  await problems.show();
  await expect(page.getByRole('heading', { name: 'No problems' })).toBeVisible();

  await editor.selectSegue('Seg-Ad-Hik');
  await editor.type('Identifier', 'showHike');
  await expect(problems.row('duplicate-segue-identifier')).toHaveCount(2);
  await editor.button('Ignore this problem').first().click();
  await expect(problems.rows).toHaveCount(1);
  await editor.button('Restore 1 ignored').click();
  await expect(problems.rows).toHaveCount(2);
  await editor.field('Filter problems').fill('Seg-Ad-Hik');
  await expect(problems.rows).toHaveCount(1);
});

const home = `<document targetRuntime="iOS.CocoaTouch" initialViewController="home"><scenes><scene sceneID="s"><objects>
  <viewController id="home" customClass="Home" customModuleProvider="target" sceneMemberID="viewController">
    <view key="view" id="view"/>
    <connections><outlet property="&lt;b>total" destination="view" id="outlet"/></connections>
  </viewController></objects></scene></scenes></document>`;

test("a folder is checked against its Swift, by its config file's rules", async ({ editor }) => {
  const problems = new Problems(editor);
  await problems.openProject({
    'Main.storyboard': home,
    'Home.swift':
      'class Home: UIViewController {\n  func go() { performSegue(withIdentifier: "cart", sender: nil) }\n}',
    'sceneway-lint.json': '{ "rules": { "document-settings": "info" } }',
  });
  await expect(problems.rows).toHaveText([
    /no segue "cart".*Home\.swift:2/,
    /Home has no outlet "<b>total"/,
    /should use Auto Layout/,
  ]);
  await editor.button('Disconnect').click();
  await expect(problems.row('undeclared-outlet')).toHaveCount(0);
});

test('a damaged config file is named, and the default rules still run', async ({
  editor,
  page,
}) => {
  const problems = new Problems(editor);
  await problems.openProject({
    'Main.storyboard': home,
    'sceneway-lint.json': '{ "rules": { "typo": "off" } }',
  });
  await expect(page.getByRole('alert')).toContainText(
    'sceneway-lint.json is not used. There is no rule "typo"',
  );
});

test('the same code completes classes, and tells the player what a button does', async ({
  editor,
  page,
}) => {
  const screen = (
    id: string,
    name: string,
    segue: string,
  ) => `<scene sceneID="${id}-scene"><objects>
    <viewController id="${id}" customClass="${name}" customModuleProvider="target" sceneMemberID="viewController">
      <view key="view" id="${id}-view"><rect key="frame" x="0" y="0" width="375" height="667"/><subviews>
        <button id="${id}-go"><rect key="frame" x="40" y="200" width="200" height="44"/><state key="normal" title="Go"/>
          <connections><action selector="go:" destination="${id}" eventType="touchUpInside" id="${id}-action"/></connections>
        </button></subviews></view>
      <connections><segue identifier="next" id="${id}-segue" ${segue}/></connections>
    </viewController><exit id="${id}-exit" sceneMemberID="exit"/></objects></scene>`;
  await new Problems(editor).openProject({
    'Main.storyboard': `<document targetRuntime="iOS.CocoaTouch" initialViewController="a"><scenes>
      ${screen('a', 'Home', 'kind="show" destination="b"')}${screen('b', 'Step', 'kind="show" destination="c"')}
      ${screen('c', 'Step', 'kind="unwind" unwindAction="finish:" destination="c-exit"')}</scenes></document>`,
    'Steps.swift': `class Step: UIViewController { @IBAction func go(_ sender: Any) { performSegue(withIdentifier: "next", sender: nil) } }
      class Home: Step { @IBAction func finish(_ segue: UIStoryboardSegue) {} }
      class Badge: UIView {}`,
  });
  await editor.selectScene('b-scene');
  await expect(editor.field('Class')).toHaveAttribute('list');
  const list = await editor.field('Class').getAttribute('list');
  const options = page.locator(`[id="${list}"] option`);
  await expect
    .poll(() => options.evaluateAll((all) => all.map((option) => option.getAttribute('value'))))
    .toEqual(['Home', 'Step']);

  const player = new Player(editor);
  await player.play();
  for (const [from, to] of ['ab', 'bc', 'ca']) {
    await player.tap(`${from}-go`);
    await player.expectFront(to!);
  }
});

test('Fix says what it did, and notes that a rename left behind are moved on disk', async ({
  editor,
  page,
  serve,
}) => {
  const problems = new Problems(editor);
  const play = { flows: [{ name: 'Add', steps: [{ tap: 'Btn-Hk-Add' }] }] };
  const { folder } = await serve({
    'Shop.storyboard': sample.replace(
      '<connections>',
      '<connections><outlet property="a" destination="gone" id="o"/>',
    ),
    '.sceneway/Main.json': JSON.stringify({ version: 1, play }),
  });
  await problems.show();
  await editor.button('Fix 1').click();
  await expect(page.getByText('Remove Outlet (1)').first()).toBeVisible();

  await editor.button('Move the Notes').click();
  await expect(problems.rows).toHaveCount(0);
  await save(editor);
  const files = readFolder(folder);
  expect(Object.keys(files).toSorted()).toEqual(['.sceneway/Shop.json', 'Shop.storyboard']);
  expect(JSON.parse(String(files['.sceneway/Shop.json']))).toEqual({ version: 1, play });
});
