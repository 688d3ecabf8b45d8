import { expect, test } from 'vitest';
import { controller, documentOf } from '../../../lint/testing/markup';
import { mergeTexts } from '../../testing/merge-texts';

/** A table of three sections with a row each, under headers of the given heights. */
function settings(heights: number[], headers = [56, 56, 56]) {
  let bottom = 0;
  const sections = heights.map((height, at) => {
    const y = bottom + headers[at]!;
    bottom = y + height;
    const frame = `<rect key="frame" x="0.0" y="${y}" width="414" height="${height}"/>`;
    const cell = `<tableViewCell rowHeight="${height}" id="row-${at}">${frame}</tableViewCell>`;
    return `<tableViewSection id="section-${at}"><cells>${cell}</cells></tableViewSection>`;
  });
  const table = `<tableView key="view" dataMode="static" id="table"><sections>${sections.join('')}</sections></tableView>`;
  return documentOf([controller('home', table, '', 'tableViewController')]);
}

test('a row goes below the rows that each side made taller', () => {
  const { text } = mergeTexts(
    settings([44, 44, 44]),
    settings([60, 44, 44]),
    settings([44, 90, 44]),
  );
  expect(text).toBe(settings([60, 90, 44]));
});

test('a row keeps the room that one side made for its header', () => {
  const { text } = mergeTexts(
    settings([44, 44, 44]),
    settings([60, 44, 44]),
    settings([44, 44, 44], [56, 56, 80]),
  );
  expect(text).toBe(settings([60, 44, 44], [56, 56, 80]));
});
