import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';

export { expect };

export const SAMPLE = 'public/samples/trails/Main.storyboard';

export type FileToOpen = string | { name: string; buffer: Buffer };

/** The editor in a user's verbs. Other files in this folder add the verbs of one feature each. */
export class Editor {
  constructor(readonly page: Page) {}

  async visit() {
    await this.page.goto('./');
  }

  async openSample() {
    await this.visit();
    await this.page.getByRole('button', { name: /Trails/ }).click();
    await this.waitForCanvas();
  }

  /** Chooses files, without waiting for them to open. */
  async choose(...files: FileToOpen[]) {
    if (this.page.url() === 'about:blank') await this.visit();
    const payloads = await Promise.all(files.map(toPayload));
    await this.page.locator('input[type=file][data-open]').setInputFiles(payloads);
  }

  async open(...files: FileToOpen[]) {
    if (this.page.url() === 'about:blank') await this.visit();
    const previous = await this.page.evaluate(
      () => document.querySelector('[data-canvas]')?.getAttribute('data-canvas') ?? '',
    );
    await this.choose(...files);
    await expect(this.page.locator(`[data-canvas]:not([data-canvas="${previous}"])`)).toBeVisible();
  }

  async waitForCanvas() {
    await expect(this.page.locator('[data-canvas]')).toBeVisible();
  }

  scene(sceneId: string): Locator {
    return this.page.locator(`[data-scene-id="${sceneId}"]`);
  }

  segue(segueId: string): Locator {
    return this.page.locator(`[data-segue-id="${segueId}"]`);
  }

  async selectScene(sceneId: string) {
    await this.scene(sceneId).dispatchEvent('click');
  }

  async selectSegue(segueId: string) {
    await this.segue(segueId).dispatchEvent('click');
  }

  field(name: string): Locator {
    return this.page.getByLabel(name, { exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async type(fieldName: string, text: string) {
    await this.field(fieldName).fill(text);
    await this.field(fieldName).press('Enter');
  }

  async showTab(name: string) {
    const tab = this.page.getByRole('tab', { name });
    if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
  }

  /** Runs a command, or jumps to a scene, by its name in the palette. */
  async command(label: string) {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.page.getByRole('dialog').getByRole('combobox').fill(label);
    await this.page.getByRole('dialog').getByRole('option', { name: label }).first().click();
    // The palette runs its command two timers after it closes, and timers fire in order.
    await this.page.evaluate(() => new Promise((done) => setTimeout(() => setTimeout(done))));
  }

  async undo() {
    await this.button('Undo').click();
  }

  async redo() {
    await this.button('Redo').click();
  }

  /** The file that an action downloads; by default, the Download button's. */
  async download(action = () => this.button('Download').click()) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** The storyboard on the canvas, out of what Download gives. */
  async storyboard(): Promise<Buffer> {
    const { name, bytes } = await this.download();
    if (!name.endsWith('.zip')) return bytes;
    const shown = await this.page.getByRole('heading', { level: 1 }).textContent();
    const files = Object.entries(unzipSync(bytes));
    return Buffer.from(files.find(([path]) => path.split('/').at(-1) === shown)[1]);
  }
}

async function toPayload(file: FileToOpen) {
  const { name, buffer } =
    typeof file === 'string'
      ? { name: file.split(/[\\/]/).at(-1), buffer: await readFile(file) }
      : file;
  return { name, buffer, mimeType: 'application/octet-stream' };
}

/** The start screen reads and draws every sample for its cards. This lets only a click read one. */
function holdSamplePictures() {
  const { fetch } = window;
  window.fetch = (url, options) =>
    /^samples\/.*\.storyboard$/.test(String(url)) && window.event?.type !== 'click'
      ? new Promise(() => {})
      : fetch(url, options);
}

interface Options {
  /** Every test fails on a console error, except those that it expects. */
  expectedErrors: RegExp | undefined;
  /** Most tests leave the start screen at once, and are quicker without its pictures. */
  samplePictures: boolean;
}

export const test = base.extend<Options & { editor: Editor }>({
  expectedErrors: [undefined, { option: true }],
  samplePictures: [false, { option: true }],
  editor: async ({ page, context, expectedErrors, samplePictures }, provide) => {
    if (!samplePictures) await context.addInitScript(holdSamplePictures);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await provide(new Editor(page));
    expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
  },
});
