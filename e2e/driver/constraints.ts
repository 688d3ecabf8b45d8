import { DOMParser } from '@xmldom/xmldom';
import type { Locator } from '@playwright/test';
import { CanvasDriver } from './canvas';

/** Constraints on the canvas and in the Size inspector. */
export class ConstraintsDriver extends CanvasDriver {
  async inspect(viewId: string) {
    await this.object(viewId).dispatchEvent('click');
    await this.editor.showTab('Size');
  }

  /** The lines of all constraints that are drawn, or of one. */
  lines(id?: string): Locator {
    return this.page.locator(id ? `[data-constraint-id="${id}"]` : '[data-constraint-id]');
  }

  badge(id: string): Locator {
    return this.lines(id).getByRole('img');
  }

  /** Ticks what is `true`, and types what is text. */
  async add(answers: Record<string, true | string>) {
    await this.editor.button('Add Constraints…').click();
    const dialog = this.page.getByRole('dialog');
    for (const [name, answer] of Object.entries(answers)) {
      if (answer === true) await dialog.getByRole('checkbox', { name, exact: true }).check();
      else await dialog.getByRole('textbox', { name }).fill(answer);
    }
    await dialog.getByRole('button', { name: 'Add Constraints' }).click();
  }

  async resolve(command: string) {
    await this.editor.button('Constraints').click();
    await this.chooseFromMenu(command);
  }

  /** The downloaded file's frames by view id, and its constraints as their values without the id. */
  async saved() {
    const document = new DOMParser().parseFromString(await this.xml(), 'text/xml');
    const frames = [...document.getElementsByTagName('rect')].map((rect) => [
      (rect.parentNode as typeof rect).getAttribute('id'),
      ['x', 'y', 'width', 'height'].map((side) => Number(rect.getAttribute(side))),
    ]);
    const constraints = [...document.getElementsByTagName('constraint')].map(({ attributes }) =>
      [...attributes].flatMap(({ name, value }) => (name === 'id' ? [] : value)).join(' '),
    );
    return { frames: Object.fromEntries(frames), constraints };
  }
}
