import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseStoryboard, removeObject, setAttribute, writeStoryboard } from '../../index';
import { scenesOf } from '../../storyboard/scene';
import { seguesOf } from '../../storyboard/segues';
import { inferredMetricsOf } from './inferred-metrics';

const settingsIn = (storyboard) =>
  scenesOf(storyboard).map((scene) => {
    const { navigation, previous, tab, host } = inferredMetricsOf(storyboard, scene);
    return [navigation, previous, tab?.element, host?.element].map((one) => one?.attributes);
  });

test('after an edit, every scene inherits what it would in the saved file', () => {
  const sample = parseStoryboard(readFileSync('public/samples/trails/Main.storyboard'));
  const edits = seguesOf(sample).flatMap(({ id, scene }) => [
    () => removeObject(sample, id),
    () => setAttribute(sample, scene.controller.attributes.id, 'title', 'Retitled'),
  ]);
  for (const edit of edits) {
    const before = settingsIn(sample);
    const edited = edit();
    expect(settingsIn(edited)).toEqual(settingsIn(parseStoryboard(writeStoryboard(edited))));
    expect(settingsIn({ ...sample })).toEqual(before);
  }
});
