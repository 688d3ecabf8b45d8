import type { Locator } from '@playwright/test';
import { expect, type Editor } from './editor';

/** The library, the inspector and the templates. */
export class EditingDriver {
  constructor(readonly editor: Editor) {}

  get page() {
    return this.editor.page;
  }

  /** The heading that says what is selected. */
  get inspected(): Locator {
    return this.page.locator('.inspected h2');
  }

  async startFrom(template: string) {
    await this.editor.visit();
    await this.editor.button('New').click();
    await this.page
      .getByRole('dialog')
      .getByRole('button', { name: new RegExp(`^${template}`) })
      .click();
    await this.editor.waitForCanvas();
  }

  libraryItem(name: string): Locator {
    return this.page
      .getByRole('listbox', { name: 'Library' })
      .getByRole('option', { name, exact: true });
  }

  /** Adds a library item to the selection, by keyboard. */
  async add(name: string) {
    await this.page.keyboard.press('ControlOrMeta+Shift+l');
    await expect(this.editor.field('Search the library')).toBeFocused();
    await this.page.keyboard.type(name);
    await this.page.keyboard.press('Enter');
  }

  async choose(field: string, label: string) {
    await this.editor.field(field).selectOption({ label });
  }

  /** Opens a form of the Connections tab, types into its first field and submits it. */
  async connect(button: string, name: string) {
    await this.editor.showTab('Connections');
    await this.editor.button(button).click();
    await this.page.keyboard.type(name);
    await this.page.keyboard.press('Enter');
  }

  /** Presses a shortcut with no field in focus. */
  async press(keys: string) {
    await this.page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await this.page.keyboard.press(keys);
  }
}
