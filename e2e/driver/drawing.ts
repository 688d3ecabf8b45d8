import type { Locator, Page } from '@playwright/test';
import { build } from 'vite';
import type { Editor } from './editor';

/** Builds e2e/harness/back-ends.tsx and runs it in a blank page. */
export async function openBackEnds(page: Page) {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: 'e2e/harness/back-ends.tsx', formats: ['iife'], name: 'harness' },
    },
  });
  await page.setContent('<!doctype html><body></body>');
  for (const file of [result].flat().flatMap((each) => ('output' in each ? each.output : []))) {
    if (file.type === 'chunk') await page.addScriptTag({ content: file.code });
    else await page.addStyleTag({ content: String(file.source) });
  }
}

/** A screenshot as rows of `[red, green, blue]`, each the mean of a square of `cell` pixels. */
export async function colorGrid(target: Locator, cell: number): Promise<number[][][]> {
  const png = (await target.screenshot()).toString('base64');
  const json = await target.page().evaluate(
    async ([base64, side]) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
      const times = <Value>(count: number, make: (at: number) => Value) =>
        Array.from({ length: Math.floor(count) }, (_, at) => make(at));
      const mean = (column: number, row: number, channel: number) => {
        let sum = 0;
        for (let at = 0; at < side * side; at++) {
          const [x, y] = [column * side + (at % side), row * side + Math.floor(at / side)];
          sum += data[(y * width + x) * 4 + channel]!;
        }
        return Math.round(sum / (side * side));
      };
      return JSON.stringify(
        times(height / side, (row) =>
          times(width / side, (column) => times(3, (channel) => mean(column, row, channel))),
        ),
      );
    },
    [png, cell] as const,
  );
  return JSON.parse(json) as number[][][];
}

/** The device bar and the side-by-side preview. */
export class Preview {
  constructor(private readonly editor: Editor) {}

  async chooseDevice(family: 'iPhone' | 'iPad', name: string) {
    const { page } = this.editor;
    await page.getByRole('button', { name: /^Device:/ }).click();
    await page.getByRole('menuitem', { name: family, exact: true }).press('ArrowRight');
    await page
      .getByRole('menuitemcheckbox')
      .filter({ has: page.getByText(name, { exact: true }) })
      .last()
      .press('Enter');
  }

  async chooseLanguage(name: string) {
    const { page } = this.editor;
    await page.getByRole('button', { name: /^Language/ }).click();
    await page.getByRole('menuitemcheckbox', { name }).click();
  }

  async showSideBySide(sceneId: string) {
    await this.editor.selectScene(sceneId);
    await this.editor.button('Side by side').click();
  }

  device(name: string): Locator {
    return this.editor.page.getByRole('figure', { name, exact: true });
  }
}
