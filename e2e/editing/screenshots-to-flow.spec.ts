import { unzipSync } from 'fflate';
import { Builder } from '../driver/builder';
import { expect, test } from '../driver/editor';

test('three screenshots become a flow that plays', async ({ editor, page, context }) => {
  const phone = await context.newPage();
  await phone.setViewportSize({ width: 393, height: 852 });
  const screenshots = [];
  for (const name of ['1 Welcome', '2 Plans', '3 Thanks']) {
    await phone.setContent(`<body style="background: #cde"><h1>${name}</h1>`);
    screenshots.push({ name: `${name}.png`, buffer: await phone.screenshot() });
  }
  await phone.close();

  const app = new Builder(editor);
  await editor.open(...screenshots);
  await app.fitAll();
  const [welcome, plans, thanks] = [0, 1, 2].map((index) => app.nthScene(index));
  for (const [from, to] of [
    [welcome, plans],
    [plans, thanks],
  ]) {
    await page.keyboard.press('h');
    await app.drag(await app.pointIn(from, 0.2, 0.6), await app.pointIn(from, 0.8, 0.8));
    await app.connect(to, /^Show/);
  }

  const files = unzipSync((await editor.download()).bytes);
  expect(
    Object.keys(files).filter((path) => /\.xcassets\/.*\.imageset\/.*\.png$/.test(path)),
  ).toHaveLength(3);
  const xml = Buffer.from(
    files[Object.keys(files).find((path) => path.endsWith('.storyboard'))],
  ).toString();
  const controllers = [...xml.matchAll(/<viewController [^>]*?\bid="([\w-]+)"/g)].map(
    (match) => match[1],
  );
  expect(xml.match(/<imageView /g)).toHaveLength(3);

  await editor.button('Play').click();
  const player = page.locator('[data-player]');
  for (const controller of controllers.slice(0, 2)) {
    await expect(player).toHaveAttribute('data-front', controller);
    await player.getByRole('button').last().click();
  }
  await expect(player).toHaveAttribute('data-front', controllers[2]);
});
