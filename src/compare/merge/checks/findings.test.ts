import { expect, test } from 'vitest';
import { atOnce } from '../../../base/steps';
import { parseStoryboard } from '../../../storyboard/parse';
import { rewritten, type Rewrite } from '../../testing/versions';
import { newFindingsInSteps } from './findings';

const storyboardId = (id: string): Rewrite => [`id="${id}" s`, `storyboardIdentifier="A" $&`];

function findingsOfBoth(ours: Rewrite[], theirs: Rewrite[]) {
  const version = (rewrites: Rewrite[]) => parseStoryboard(rewritten(rewrites));
  const sides = { ours: version(ours), theirs: version(theirs) };
  return atOnce(newFindingsInSteps(sides, version([...ours, ...theirs]))).map(
    ({ rule, objectId }) => `${rule} ${objectId}`,
  );
}

test('finds what only the two sides together have', () => {
  expect(findingsOfBoth([storyboardId('games')], [storyboardId('about')])).toEqual([
    'duplicate-storyboard-id games',
    'duplicate-storyboard-id about',
  ]);
});

test("leaves out a side's own finding, also when the other side renamed its object", () => {
  expect(findingsOfBoth([['"push"', '"custom"']], [['"PickGame"', '"Pick"']])).toEqual([]);
});

test('checks a scene that only one side changed when the other changed the kind of document', () => {
  const launchScreen: Rewrite = ['useAutolayout', 'launchScreen="YES" $&'];
  expect(findingsOfBoth([launchScreen], [['id="about" ', '$&customClass="About" ']])).toEqual([
    'launch-screen-code about',
  ]);
});
