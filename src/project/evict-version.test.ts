import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeStoryboard, parseStoryboard, setAttribute } from '../index';
import { scenesOf } from '../storyboard/scene';
import { evictVersion } from './evict-version';
import { projectOf, withStoryboard } from './project';

test('a forgotten version is read again only where it differs, and says the same', () => {
  const old = parseStoryboard(readFileSync('public/samples/trails/Main.storyboard'));
  const current = setAttribute(old, 'Seg-Ad-Hik', 'identifier', 'Renamed');
  const project = projectOf('Main.storyboard', old);
  const [scenes, currentScenes] = [scenesOf(old), scenesOf(current)];
  const description = describeStoryboard(old);

  evictVersion(project, withStoryboard(project, 'Main.storyboard', current));

  const readAgain = scenesOf(old).filter((scene) => !scenes.includes(scene));
  expect(readAgain.map((scene) => scene.objects.has('Seg-Ad-Hik'))).toEqual([true]);
  expect(scenesOf(current)).toBe(currentScenes);
  expect(describeStoryboard(old)).toEqual(description);
});
