import type { Locator } from '@playwright/test';
import { CanvasDriver, type Spot } from './canvas';
import { expect } from './editor';

/** Builds an app as a designer would: with the pointer and the keyboard, and no ids. */
export class Builder extends CanvasDriver {
  async startBlank() {
    await this.editor.visit();
    await this.editor.button('New').click();
    await this.page.getByRole('button', { name: /^Blank/ }).click();
    await this.editor.waitForCanvas();
  }

  /** A scene by its place in the file, from 0. */
  nthScene(index: number): Locator {
    return this.page.locator('[data-scene-id]').nth(index);
  }

  async selectScene(scene: Locator) {
    await this.fitAll();
    await this.click(await this.pointIn(this.page.locator('.canvas'), 0.01, 0.01));
    await this.click(await this.pointIn(scene, 0.5, 0.02));
  }

  async zoomTo(scene: Locator) {
    await this.selectScene(scene);
    await this.settleAfter(() => this.page.keyboard.press('Shift+2'));
    await expect(scene.locator('[data-object-id]').first()).toBeVisible();
  }

  async fitAll() {
    await this.settleAfter(() => this.editor.button('Zoom to Fit').click());
  }

  async dropItem(label: string, to: Spot) {
    await this.drag(await this.libraryItem(label), to);
  }

  async clickItem(label: string) {
    await (await this.libraryItem(label)).click();
  }

  async set(fields: Record<string, string>, tab = 'Attributes') {
    await this.editor.showTab(tab);
    for (const [name, value] of Object.entries(fields)) {
      const field = this.editor.field(name);
      if (await field.evaluate((element) => element.tagName === 'SELECT'))
        await field.selectOption({ label: value });
      else await this.editor.type(name, value);
    }
  }

  async addOutlet(property: string) {
    await this.editor.showTab('Connections');
    await this.editor.button('Add a referencing outlet').click();
    await this.page.keyboard.type(`${property}\n`);
  }

  /** From the selected object, by its handle. */
  async connect(to: Spot, kind: string | RegExp) {
    await this.drag(this.handle, to);
    await this.chooseFromMenu(kind);
  }

  async unwind(action: string, identifier: string) {
    await this.connect(this.page.locator('[data-exit-target]'), 'New Action…');
    await this.editor.type('Action', action);
    await this.set({ Identifier: identifier });
  }

  private async libraryItem(label: string): Promise<Locator> {
    await this.editor.showTab('Library');
    await this.editor.field('Search the library').fill(label);
    return this.page.getByRole('listbox').getByRole('option', { name: label, exact: true });
  }
}
