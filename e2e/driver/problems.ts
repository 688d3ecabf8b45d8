import type { Locator } from '@playwright/test';
import { zipSync } from 'fflate';
import { expect, type Editor } from './editor';

export class Problems {
  constructor(private readonly editor: Editor) {}

  get tab(): Locator {
    return this.editor.page.getByRole('tab', { name: 'Problems' });
  }

  get rows(): Locator {
    return this.editor.page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
  }

  row(rule: string): Locator {
    return this.rows.locator(`[data-rule="${rule}"]`);
  }

  /** Shows the panel, and waits for the first check to end. */
  async show() {
    await this.editor.showTab('Problems');
    await expect(this.editor.page.locator('.problems')).toHaveAttribute('aria-busy', 'false');
  }

  /** Opens texts by path as a folder, and shows its problems. */
  async openProject(texts: Record<string, string>) {
    const files = Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]);
    await this.editor.open({
      name: 'App.zip',
      buffer: Buffer.from(zipSync(Object.fromEntries(files))),
    });
    await this.show();
  }
}
