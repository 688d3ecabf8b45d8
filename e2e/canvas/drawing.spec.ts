import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { zipSync } from 'fflate';
import { catalogFiles } from '../../src/project/assets/testing/catalog-files';
import { colorGrid, openBackEnds, Preview } from '../driver/drawing';
import { expect, SAMPLE, test } from '../driver/editor';

/** Divides the sample's width, and is wide enough to even out antialiasing. */
const CELL = 3;

/** The DOM snaps to whole pixels, which can change a third of a cell from black to white. */
const SNAPPING = 255 / CELL + 10;
const ANTIALIASING = 48;

function countDifferent(a: number[][], b: number[][], tolerance: number): number {
  return a.filter((color, at) =>
    color.some((value, channel) => Math.abs(value - b[at]![channel]!) > tolerance),
  ).length;
}

/** The text runs in a pane: what they say, in which colour, and where. */
function runsIn(pane: Locator) {
  return pane.evaluate((root) =>
    [...root.querySelectorAll('text')].map((run) => {
      const [{ x, y, width }, origin] = [run.getBoundingClientRect(), root.getBoundingClientRect()];
      const color = run.getAttribute('fill')?.slice(0, 7);
      return {
        text: run.lastChild?.textContent,
        color,
        place: [x - origin.x, y - origin.y, width],
      };
    }),
  );
}

test('the DOM, bitmap and SVG back ends agree on every scene of the sample', async ({ page }) => {
  const xml = readFileSync(SAMPLE, 'utf8');
  await openBackEnds(page);
  const pictures: number[][][] = [];
  for (const [index, [, sceneId]] of [...xml.matchAll(/sceneID="([^"]+)"/g)].entries()) {
    const appearance = index % 2 === 0 ? 'light' : 'dark';
    await page.evaluate(`showScene(...${JSON.stringify([xml, sceneId, appearance])})`);
    const grid = await colorGrid(page.locator('#back-ends'), CELL);
    const width = grid[0]!.length / 3;
    const pane = (at: number) => grid.flatMap((row) => row.slice(at * width, (at + 1) * width));
    const [dom, bitmap, svg] = [pane(0), pane(1), pane(2)];
    expect(countDifferent(dom, svg, SNAPPING), `DOM and SVG, ${sceneId}`).toBeLessThan(10);
    expect(countDifferent(bitmap, svg, ANTIALIASING), `bitmap and SVG, ${sceneId}`).toBeLessThan(
      10,
    );
    const inSvg = await runsIn(page.locator('#back-ends > :last-child'));
    const near = (value: number) => expect.closeTo(value, -0.5);
    expect(await runsIn(page.locator('.drawing'))).toEqual(
      inSvg.map((run) => ({ ...run, place: run.place.map(near) })),
    );
    pictures.push(svg);
  }
  // The measure is fine enough to tell two scenes apart.
  expect(countDifferent(pictures[0]!, pictures[2]!, SNAPPING)).toBeGreaterThan(500);
});

const IMAGES = ['Photo', 'Vector', 'Paper', 'Night', 'Icons/Mask'];

const GALLERY = `<document type="com.apple.InterfaceBuilder3.CocoaTouch.Storyboard.XIB" targetRuntime="iOS.CocoaTouch">
  <device id="retina4_7" orientation="portrait"/>
  <scenes><scene sceneID="gallery"><objects><viewController id="main" sceneMemberID="viewController">
    <view key="view" id="root"><rect key="frame" x="0" y="0" width="375" height="667"/><subviews>
      ${IMAGES.map(
        (name, index) => `<imageView image="${name}" id="${name}">
          <rect key="frame" x="20" y="${40 + index * 100}" width="120" height="80"/>
          <color key="tintColor" name="Brand"/></imageView>`,
      ).join('')}
    </subviews></view>
  </viewController></objects></scene></scenes></document>`;

test("a zip's PNG, JPEG, SVG and PDF assets show, with dark variants and templates", async ({
  editor,
}) => {
  const files = { ...Object.fromEntries(catalogFiles()), 'Main.storyboard': Buffer.from(GALLERY) };
  await editor.open({ name: 'Gallery.zip', buffer: Buffer.from(zipSync(files)) });
  const preview = new Preview(editor);
  await preview.showSideBySide('gallery');

  /** Near the bottom left corner, where the PDF has a red square, to the nearest sixteenth. */
  const colorOf = async (name: string) => {
    const grid = await colorGrid(
      preview.device('iPhone SE').locator(`[data-object-id="${name}"]`),
      4,
    );
    return grid
      .at(-2)![1]!
      .map((value) => Math.round(value / 17).toString(16))
      .join('');
  };
  const expected = { Photo: '090', Vector: 'f0f', Paper: 'f00', Night: '00f', 'Icons/Mask': 'f80' };
  for (const [name, color] of Object.entries(expected))
    await expect.poll(() => colorOf(name), name).toBe(color);

  await editor.button('Dark appearance').click();
  await expect.poll(() => colorOf('Night')).toBe('ff0');
  await expect.poll(() => colorOf('Icons/Mask')).toBe('12f');
});
