import { fixture } from '../../src/review/testing/cafe';
import { expectAccessible } from '../driver/accessibility';
import { expectIdentifier, expectSaveState, setIdentifier, unzipped } from '../driver/projects';
import { expect, Review, test } from '../driver/review';

const CAFE_LINK = `./${new URL(fixture('link-v1.txt')).hash}`;

test('a link goes out, and comments come back in one', async ({ author, reviewers }) => {
  await author.openSample();
  await author.button('Share').click();
  const section = author.page.getByRole('region', { name: 'Link' });
  await expect(section).toContainText('Some chat tools cut off links');
  const link = await author.field('Review link').inputValue();
  await expect(section).toContainText(`${link.length.toLocaleString('en')} characters`);
  expect((await author.download(() => author.button('Send the file instead').click())).name).toBe(
    'Main.html',
  );
  await author.type('Opens at', 'example.com/sceneway/?token=1');
  await expect(author.field('Review link')).toHaveValue(
    /^https:\/\/example.com\/sceneway\/#document=1\./,
  );
  await expectAccessible(author.page, '[role=dialog]');
  await author.button('Close').click();

  const reviewer = await reviewers.visit(`${link}&scene=Ctl-Hk-Det`);
  await reviewer.player.expectFront('Ctl-Hk-Det');
  await expect(reviewer.button('Download')).toBeHidden();
  await reviewer.button('Comment').click();
  await reviewer.write('Lead with the map.', 'Design');
  await reviewer.button('Reply').click();
  await reviewer.field('Your reply').fill('Or with the ph');
  await reviewer.page.reload();
  await expect(reviewer.field('Your reply')).toHaveValue('Or with the ph');
  await reviewer.button('Cancel').click();
  await reviewer.button('Send back').click();

  // The link opens in a tab of its own, and the tab with the project is offered the comments.
  const tab = await author.page.context().newPage();
  await tab.goto(await reviewer.field('Link with your comments').inputValue());
  await expect(tab.getByText('1 comment on Main.storyboard came in.')).toBeVisible();
  await author.button('Import comments').click();
  await expect(author.threads).toHaveText([/Hike.*Design.*Lead with the map\./]);
  await expect(tab.getByText('came in')).toBeHidden();
});

test('a link opens in front of the user’s work, and its copy is a new document', async ({
  author,
}) => {
  await author.openSample();
  await setIdentifier(author, 'mine');
  await author.page.goto(CAFE_LINK.slice(0, 400));
  await expect(author.page.getByRole('alert')).toContainText('This link is cut off');
  await author.page.goto(CAFE_LINK);
  await author.player.expectFront('menu');
  await author.page.keyboard.press('ControlOrMeta+z');
  await author.page.goto('./#');
  await expectIdentifier(author, 'mine');
  await expectSaveState(author, 'Saved in this browser');

  await author.page.goto(CAFE_LINK);
  await author.button('Edit a copy').click();
  await expect(author.scene('menu-scene')).toBeAttached();
  expect(Object.keys(unzipped((await author.download()).bytes))).toContain(
    'Assets.xcassets/Icons/cup.imageset/image-1.png',
  );

  const tab = new Review(await author.page.context().newPage());
  await tab.page.goto('./#');
  await tab.page
    .getByRole('button', { name: /^Trails(?! sample)/ })
    .first()
    .click();
  await expectIdentifier(tab, 'mine');
});
