import type { Locator } from '@playwright/test';
import type { Editor } from './editor';

/** The Data inspector and the Code panel in a user's verbs. */
export class Data {
  constructor(readonly editor: Editor) {}

  get inspector(): Locator {
    return this.editor.page.getByRole('tabpanel', { name: 'Data' });
  }

  get code(): Locator {
    return this.editor.page.getByRole('region', { name: /^Code of/ });
  }

  async openRoastery() {
    await this.editor.visit();
    await this.editor.page.getByRole('button', { name: /Roastery/ }).click();
    await this.editor.waitForCanvas();
  }

  async inspectScene(sceneId: string) {
    await this.editor.selectScene(sceneId);
    await this.editor.showTab('Data');
  }

  async inspectSegue(segueId: string) {
    await this.editor.selectSegue(segueId);
    await this.editor.showTab('Data');
  }

  /** A value, a service, a type, or what a segue does about one value. */
  entry(name: string): Locator {
    return this.inspector.getByRole('group', { name, exact: true }).first();
  }

  async expand(name: string) {
    await this.entry(name).getByRole('button', { expanded: false }).first().click();
  }

  async add(button: string, fields: Record<string, string>) {
    await this.editor.button(button).click();
    const form = this.inspector.getByRole('form');
    for (const [label, text] of Object.entries(fields)) await form.getByLabel(label).fill(text);
    await form.getByRole('button', { name: 'Add' }).click();
  }

  async pass(name: string, origin: string) {
    await this.entry(name).getByLabel('From').selectOption({ label: origin });
  }

  async showCode(style: string) {
    await this.editor.showTab('Code');
    await this.editor.field('Code style').selectOption({ label: style });
  }
}
