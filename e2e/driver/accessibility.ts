import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Runs axe on the page or a part of it. The user's own app, which we only draw, is left out. */
export async function expectAccessible(page: Page, ...parts: string[]) {
  const axe = new AxeBuilder({ page }).exclude('.drawing').exclude('.play-screen');
  for (const part of parts) axe.include(part);
  const { violations } = await axe
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const found = violations.map(({ id, impact, nodes }) => ({
    impact,
    text: `${id}: ${nodes[0].html}`,
  }));
  const counted =
    parts.length > 0 ? found : found.filter(({ impact }) => /serious|critical/.test(impact));
  expect(counted.map(({ text }) => text)).toEqual([]);
}
