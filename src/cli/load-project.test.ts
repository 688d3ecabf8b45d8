import * as fs from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { sceneway, temporaryFolder } from '../testing/run-cli';

const GOOD = fs.readFileSync(new URL('../storyboard/fixtures/Cafe.storyboard', import.meta.url));

function folderWith(files) {
  const folder = temporaryFolder();
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(join(folder, path, '..'), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
  return folder;
}

it('reports a broken file, and still does the rest of the folder', async () => {
  const folder = folderWith({
    'Mon café.STORYBOARD': GOOD,
    'Empty.storyboard': '',
    'Pods/Kit.storyboard': GOOD,
  });
  const { status, stdout, stderr } = await sceneway('info', folder, '--json');
  expect(JSON.parse(stdout).map(({ file }) => file)).toEqual([join(folder, 'Mon café.STORYBOARD')]);
  expect(stderr).toMatch(
    /^sceneway: .*Empty\.storyboard: The file is empty\.[^\n]*\nSkipped .*Pods \(dependencies\)\.\n$/,
  );
  expect(status).toBe(2);
});

it('searches a zip as it does a folder', async () => {
  const folder = folderWith({ 'App.zip': zipSync({ 'App/Main.storyboard': GOOD }) });
  expect((await sceneway('info', join(folder, 'App.zip'))).stdout).toContain('1 scene, 1 segue');
});

it.each([
  ['info', 'Main.storyboardc', 'compiled storyboard'],
  ['open', 'Main.storyboardc', 'compiled storyboard'],
  ['info', 'View.xib', '.xib file'],
  ['open', 'View.xib', '.xib file'],
  ['info', 'Logo.svg', 'not a storyboard'],
  ['info', 'Absent.storyboard', 'no such file'],
  ['open', 'Absent.storyboard', 'no such file'],
  ['info', 'Sources', 'no .storyboard file'],
])('%s %s says why it cannot run', async (command, name, cause) => {
  const folder = folderWith({
    'Main.storyboardc/Info.plist': '',
    'View.xib': '<document type="com.apple.InterfaceBuilder3.CocoaTouch.XIB"/>',
    'Logo.svg': '<svg/>',
    'Sources/App.swift': '',
  });
  const { status, stderr } = await sceneway(command, join(folder, name));
  expect(stderr).toContain(cause);
  expect(stderr.trimEnd().split('\n')).toHaveLength(1);
  expect(status).toBe(2);
});
