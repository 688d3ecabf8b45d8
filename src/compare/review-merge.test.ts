import { expect, test } from 'vitest';
import { atOnce } from '../base/steps';
import { parseStoryboard } from '../storyboard/parse';
import { mergeStoryboards } from './merge/merge';
import { mapThree } from './merge/three';
import { reviewInSteps } from './review-merge';
import { rewritten, without, type Rewrite } from './testing/versions';

function review(base: Rewrite[], ours: Rewrite[], theirs: Rewrite[]) {
  const inputs = mapThree({ base, ours, theirs }, (rewrites) =>
    parseStoryboard(rewritten(rewrites)),
  );
  return atOnce(reviewInSteps(inputs, mergeStoryboards(inputs)));
}

test('a scene that both sides changed comes before those that one did', () => {
  const { findings, scenes } = review(
    [],
    [
      ['id="tabs" ', '$&title="Tabs" '],
      ['"Name"', '"Nick"'],
    ],
    [
      ['"Save"', '"Keep"'],
      ['title="About"', 'title="Credits"'],
    ],
  );
  expect(findings).toEqual([]);
  expect(scenes.map(({ name }) => name)).toEqual(['Add Player', 'Credits', 'Tabs']);
  expect(scenes[0]!.highlights.map(({ objectId }) => objectId)).toEqual(['save', 'name']);
});

test('a scene with a new finding comes first, though neither side touched it', () => {
  const gamesTab: Rewrite = ['destination="about"', 'destination="games"'];
  const { findings, scenes } = review([gamesTab], without('tab-about'), [
    gamesTab,
    ...without('to-games'),
  ]);
  expect(findings).toMatchObject([{ rule: 'unreachable-scene', sceneId: 'games-scene' }]);
  expect(scenes[0]!.name).toBe('Games');
});
