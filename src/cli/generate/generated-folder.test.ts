import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, sceneway } from '../../testing/run-cli';
import { sampleBytes } from '../../testing/sample';

const CAFE = fs.readFileSync(new URL('../../storyboard/fixtures/Cafe.storyboard', import.meta.url));
const TRAILS = sampleBytes();

function workspace(files) {
  const folder = folderWith(files);
  const at = (path: string) => join(folder, path);
  const contents = () =>
    Object.fromEntries(
      fs
        .readdirSync(at('Gen'))
        .filter((name) => name.endsWith('.swift'))
        .map((name) => [name, fs.readFileSync(at(`Gen/${name}`), 'utf8')]),
    );
  return {
    at,
    contents,
    names: () => Object.keys(contents()).map((name) => name.replace(/(Storyboard)?\.swift$/, '')),
    generate: (path: string, ...flags: string[]) =>
      sceneway('generate', at(path), '-o', at('Gen'), ...flags),
  };
}

test('two sources share a folder, and each removes only its own files', async () => {
  const { at, names, generate } = workspace({
    'A/Cafe.storyboard': CAFE,
    'A/Old.storyboard': CAFE,
    'B/Main.storyboard': TRAILS,
  });
  await generate('A');
  expect((await generate('B')).status).toBe(0);
  expect(names()).toEqual(['Cafe', 'Main', 'Old', 'StoryboardScene']);
  expect(await generate('A', '--check')).toMatchObject({ status: 0, stderr: '' });

  fs.rmSync(at('A/Old.storyboard'));
  expect(await generate('B')).toMatchObject({ status: 0, stderr: '' });
  expect((await generate('A')).stderr).toMatch(/^sceneway: removed .*OldStoryboard\.swift\n$/);
  expect(names()).toEqual(['Cafe', 'Main', 'StoryboardScene']);
});

test.each([
  ['A', 'B'],
  ['A/Main.storyboard', 'B/Main.storyboard'],
])('what %s made is not replaced by a file of the same name from %s', async (first, second) => {
  const { contents, generate } = workspace({
    'A/Main.storyboard': CAFE,
    'B/Main.storyboard': TRAILS,
  });
  await generate(first);
  const before = contents();
  expect(await generate(second)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/MainStoryboard\.swift was generated from .*A/),
  });
  expect(contents()).toEqual(before);
});

test('the classes of another storyboard with the same name stay', async () => {
  const { contents, generate } = workspace({
    'A/Main.storyboard': TRAILS,
    'B/Main.storyboard': CAFE,
  });
  await generate('A/Main.storyboard', '--style', 'stubs');
  const before = contents();
  await generate('B/Main.storyboard', '--style', 'stubs');
  expect(before).toHaveProperty(['HikeCell.swift']);
  expect(contents()).toMatchObject(before);
});

test('a part of the source leaves the rest, and a source that has moved carries on', async () => {
  const { at, names, generate } = workspace({
    'A/Cafe.storyboard': CAFE,
    'A/UI/Main.storyboard': CAFE,
  });
  await generate('A');
  expect(await generate('A/UI')).toMatchObject({ status: 0, stderr: '' });
  expect(names()).toEqual(['Cafe', 'Main', 'StoryboardScene']);
  fs.renameSync(at('A'), at('B'));
  fs.writeFileSync(at('B/UI/Main.storyboard'), TRAILS);
  expect(await generate('B')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('wrote'),
  });
});

test('a folder from before there was a record is taken over, and loses nothing', async () => {
  const { at, names, contents, generate } = workspace({ 'A/Cafe.storyboard': TRAILS });
  fs.cpSync(new URL('../fixtures/generated-without-record', import.meta.url), at('Gen'), {
    recursive: true,
  });
  expect(await generate('A')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('OldStoryboard.swift was left'),
  });
  expect(contents()['CafeStoryboard.swift']).toContain('showHike');
  fs.renameSync(at('A/Cafe.storyboard'), at('A/Main.storyboard'));
  await generate('A');
  expect(names()).toEqual(['Main', 'Old', 'StoryboardScene']);
});
