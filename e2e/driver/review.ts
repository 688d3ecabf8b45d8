import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { BrowserContext, BrowserContextOptions, Locator } from '@playwright/test';
import { test as base, Editor, expect } from './editor';
import { Player } from './player';

export { expect };

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Review mode and comments in a user's verbs, in the editor or on a page of their own. */
export class Review extends Editor {
  readonly player = new Player(this);

  async sharePage() {
    await this.button('Share').click();
    const file = await this.download(() => this.button('Download HTML').click());
    await this.button('Close').click();
    return file;
  }

  /** Fills in and sends the form that is open. */
  async write(text: string, author?: string) {
    await this.field('Your comment').fill(text);
    if (author) await this.field('Your name').fill(author);
    await this.button('Add comment').click();
  }

  /** Touches a view in the device, whatever lies over it. */
  async touch(id: string) {
    const { x, y, width, height } = (await this.player.object(id).boundingBox())!;
    await this.page.touchscreen.tap(x + width / 2, y + height / 2);
  }

  get threads(): Locator {
    return this.page.getByRole('article');
  }

  async select(label: string, option: string) {
    await this.field(label).selectOption({ label: option });
  }

  async pick(listTab: string, name: string | RegExp) {
    await this.showTab(listTab);
    await this.page.getByRole('tabpanel').getByRole('button', { name }).first().click();
  }
}

interface Reviewers {
  /** Someone else's browser, at an address. */
  visit(address: string, options?: BrowserContextOptions): Promise<Review>;
  /** Someone else's browser with no network, on a file. A request fails the test. */
  openFile(file: { bytes: Buffer }, options?: BrowserContextOptions): Promise<Review>;
}

export const test = base.extend<{ author: Review; reviewers: Reviewers }>({
  author: ({ editor }, provide) => provide(new Review(editor.page)),
  reviewers: async ({ browser }, provide, testInfo) => {
    const contexts: BrowserContext[] = [];
    const faults: string[] = [];
    const visit = async (address: string, options: BrowserContextOptions = {}) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('request', (request) => {
        const isOwn = request.isNavigationRequest() || /^(data|blob):/.test(request.url());
        if (options.offline && !isOwn) faults.push(`Requested ${request.url()}`);
      });
      await page.goto(address);
      return new Review(page);
    };
    await provide({
      visit,
      async openFile({ bytes }, options) {
        const path = testInfo.outputPath(`review-${contexts.length}.html`);
        await writeFile(path, bytes);
        return visit(pathToFileURL(path).href, { ...options, offline: true });
      },
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },
});
