import { corpusBytes, hasShared, RATINGS } from '../../src/testing/shared';
import { appStructure } from '../driver/app-structure';
import { Builder } from '../driver/builder';
import { expect, test } from '../driver/editor';

test.describe.configure({ mode: 'serial' });

let built: string;

test('a tabbed app with a form and a picker is built from a blank page, and plays', async ({
  editor,
  page,
}) => {
  test.slow();
  const app = new Builder(editor);
  const part = (scene, role) => scene.locator(`[data-role=${role}]`);
  const retitle = async (scene, title) => {
    await app.doubleClick(await app.pointIn(part(scene, 'navigationBar'), 0.5, 0.8));
    await page.keyboard.type(`${title}\n`);
  };
  const addBarItem = async (scene, side, systemItem) => {
    await app.dropItem(
      'Bar Button Item',
      await app.pointIn(part(scene, 'navigationBar'), side, 0.7),
    );
    await app.set({ 'System Item': systemItem });
  };
  const [tabs, secondTab, stack, list, form, formStack, picker] = [0, 1, 2, 3, 4, 5, 6].map(
    (index) => app.nthScene(index),
  );

  await test.step('tabs, the first of them a list', async () => {
    await app.startBlank();
    await app.dropItem('Tab Bar Controller', page.locator('.canvas'));
    await app.selectScene(app.nthScene(1));
    await page.keyboard.press('Delete');
    await app.zoomTo(secondTab);
    await app.doubleClick(part(secondTab, 'tab'));
    await page.keyboard.type('Gestures\n');
    await app.clickItem('Navigation Controller');
    await app.fitAll();
    await app.withKey('Control', () => app.drag(tabs, stack));
    await app.chooseFromMenu(/^Tab/);
    await editor.showTab('Outline');
    await page.getByRole('tree').press('Alt+ArrowUp');
    await app.zoomTo(stack);
    await app.doubleClick(part(stack, 'tab').first());
    await page.keyboard.type('Players\n');
  });

  await test.step('the list', async () => {
    await app.zoomTo(list);
    await app.set({ Class: 'PlayersViewController' }, 'Identity');
    await retitle(list, 'Players');
    await app.click(part(list, 'cell'));
    await app.set({ 'Reuse Identifier': 'PlayerCell', Accessory: 'Disclosure Indicator' });
    await app.set({ Class: 'PlayerCell' }, 'Identity');
    for (const [item, across, outlet] of [
      ['Label', 0.15, 'nameLabel'],
      ['Label', 0.4, 'gameLabel'],
      ['Image View', 0.75, 'ratingImageView'],
    ] as const) {
      await app.dropItem(item, await app.pointIn(part(list, 'cell'), across));
      await app.addOutlet(outlet);
    }
    await addBarItem(list, 0.9, 'Add');
  });

  await test.step('the modal form', async () => {
    await app.drag(app.handle, await app.pointIn(list, 1.3));
    await app.chooseFromMenu('Table View Controller');
    await page
      .getByRole('menu')
      .last()
      .getByRole('menuitem', { name: /^Present Modally/ })
      .click();
    await editor.command('Embed In: Navigation Controller');
    await editor.command('Tidy All Scenes');
    await app.zoomTo(form);
    await app.set({ Class: 'PlayerDetailsViewController' }, 'Identity');
    await retitle(form, 'Add Player');
    await app.click(await app.pointIn(form, 0.5, 0.8));
    await app.click(await app.pointIn(form, 0.5, 0.7));
    await app.set({ Content: 'Static Cells', Style: 'Grouped' });
    await app.click(part(form, 'cell').first());
    await page.locator('.canvas').press('Escape');
    await app.set({ Rows: '1' });
    await page.locator('.canvas').press('Escape');
    await app.set({ Sections: '2' });
    await app.click(part(form, 'cell').first());
    await app.set({ 'Reuse Identifier': '' });
    await page.locator('.canvas').press('Escape');
    await app.set({ Header: 'Player Name' });
    await app.dropItem('Text Field', part(form, 'cell').first());
    await app.addOutlet('nameTextField');
    await addBarItem(form, 0.1, 'Cancel');
    await app.unwind('cancelToPlayersViewController', 'CancelPlayerDetail');
    await addBarItem(form, 0.9, 'Done');
    await app.unwind('savePlayerDetail', 'SavePlayerDetail');
    await app.click(part(form, 'cell').last());
    await app.set({
      Style: 'Right Detail',
      Accessory: 'Disclosure Indicator',
      'Reuse Identifier': 'SelectGame',
    });
    await app.click(form.getByText('Detail', { exact: true }));
    await app.addOutlet('detailLabel');
  });

  await test.step('the pushed picker', async () => {
    await app.drag(
      await app.pointIn(part(form, 'cell').last()),
      await app.pointIn(form, 1.3),
      'right',
    );
    await app.chooseFromMenu('Table View Controller');
    await page.getByRole('menu').last().getByRole('menuitem', { name: /^Show/ }).first().click();
    await app.zoomTo(picker);
    await app.set({ Class: 'GamePickerViewController' }, 'Identity');
    await retitle(picker, 'Choose Game');
    await app.click(part(picker, 'cell'));
    await app.set({ Style: 'Basic', 'Reuse Identifier': 'GameCell' });
    await app.unwind('selectedGame', 'SaveSelectedGame');
    await app.fitAll();
    await page.getByRole('button', { name: 'Show segue', exact: true }).click();
    await app.set({ Identifier: 'SelectGame' });
    await expect(formStack).toContainText('Navigation Controller');
    built = await app.xml();
  });

  await test.step('playing it', async () => {
    await editor.button('Play').click();
    const device = page.locator('[data-player]');
    const expectFront = (className) =>
      expect(device).toHaveAttribute(
        'data-front',
        new RegExp(`id="([\\w-]+)" customClass="${className}"`).exec(built)[1],
      );
    await expectFront('PlayersViewController');
    await device.getByRole('button', { name: /^add$/i }).click();
    await expectFront('PlayerDetailsViewController');
    await device.getByText('Detail', { exact: true }).click();
    await expectFront('GamePickerViewController');
    await part(device, 'cell').last().click();
    await expectFront('PlayerDetailsViewController');
    await device.getByRole('button', { name: /^done$/i }).click();
    await expectFront('PlayersViewController');
  });
});

test('what was built has the structure of the real Ratings app', () => {
  test.skip(!hasShared, 'needs SCENEWAY_SHARED');
  const isLeftOut = (name) => ['SelectRating', 'ratingDetailLabel', 'Gestures'].includes(name);
  expect(appStructure(built, isLeftOut)).toEqual(
    appStructure(corpusBytes(RATINGS).toString(), isLeftOut),
  );
});
