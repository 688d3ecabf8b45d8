// Mermaid's parser needs a page, so its tests are here and not beside the code.
import { expect, test } from '@playwright/test';
import type { Mermaid } from 'mermaid';
import { diagramOf } from '../../src/export/diagram/diagram';
import { toMermaid } from '../../src/export/diagram/mermaid';
import { AWKWARD_TEXTS, chainOf, chainXml, subjectOf } from '../../src/export/testing/subjects';
import { parseStoryboard } from '../../src/storyboard/parse';
import { hasShared } from '../../src/testing/shared';
import { corpusStoryboards } from '../../src/testing/storyboards';

declare const mermaid: Mermaid;

test.beforeEach(({ page }) =>
  page.addScriptTag({ path: 'node_modules/mermaid/dist/mermaid.min.js' }),
);

test('Mermaid draws names, classes, identifiers and file names as they were typed', async ({
  page,
}) => {
  const fileName = '"a"] `b` <i>.storyboard';
  const other = subjectOf(parseStoryboard(chainXml(['x'])), fileName);
  const subject = { title: 'App', sources: [...chainOf(AWKWARD_TEXTS).sources, ...other.sources] };
  await page.evaluate(
    async (source) => {
      document.body.innerHTML = (await mermaid.render('diagram', source)).svg;
    },
    toMermaid(diagramOf(subject)),
  );

  const shown = async (selector: string) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\p{Cf}/gu, ''));
  const nodes = AWKWARD_TEXTS.map((text) => `${text}\n${text}`);
  const edges = AWKWARD_TEXTS.map((text) => `Show\n${text}`);
  expect(await shown('.nodeLabel')).toEqual(expect.arrayContaining([...nodes, fileName]));
  expect(await shown('span.edgeLabel')).toEqual(expect.arrayContaining(edges));
});

test('Mermaid parses the diagram of every real storyboard', async ({ page }) => {
  test.skip(!hasShared, 'needs SCENEWAY_SHARED');
  const diagrams = corpusStoryboards().map(({ name, storyboard }) => ({
    name,
    source: toMermaid(diagramOf(subjectOf(storyboard))),
  }));
  const refused = await page.evaluate(async (all) => {
    const errors: string[] = [];
    for (const { name, source } of all)
      await mermaid.parse(source).catch((error) => errors.push(`${name}: ${error}`));
    return errors;
  }, diagrams);
  expect(refused).toEqual([]);
});
