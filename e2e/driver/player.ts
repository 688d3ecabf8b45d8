import type { Locator } from '@playwright/test';
import { expect } from './editor';
import type { Editor } from './editor';

/** The simulator in a user's verbs. */
export class Player {
  constructor(readonly editor: Editor) {}

  get device(): Locator {
    return this.editor.page.locator('[data-player]');
  }

  async play() {
    await this.editor.button('Play').click();
    await expect(this.device).toBeVisible();
  }

  object(id: string): Locator {
    return this.device.locator(`[data-object-id="${id}"]:not([inert] *)`).first();
  }

  async tap(id: string) {
    await this.object(id).click();
  }

  async press(name: string) {
    await this.device
      .getByRole('button', { name, exact: true })
      .and(this.device.locator(':not([inert] *)'))
      .click();
  }

  async expectFront(controllerId: string) {
    await expect(this.device).toHaveAttribute('data-front', controllerId);
  }

  async settle() {
    await this.device.evaluate((device) =>
      Promise.allSettled(device.getAnimations({ subtree: true }).map(({ finished }) => finished)),
    );
  }

  /** Drags between two points, given as fractions of the screen. */
  async swipe(from: [number, number], to: [number, number]) {
    await this.settle();
    const { mouse } = this.editor.page;
    const { x, y, width, height } = (await this.device.locator('.play-screen').boundingBox())!;
    await mouse.move(x + from[0] * width, y + from[1] * height);
    await mouse.down();
    await mouse.move(x + to[0] * width, y + to[1] * height, { steps: 4 });
    await mouse.up();
  }

  async runInConsole(line: string) {
    await this.editor.showTab('Console');
    await this.editor.type('Console command', line);
  }
}
