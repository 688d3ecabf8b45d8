import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { sceneway, temporaryFolder } from '../testing/run-cli';
import { SAMPLE_PATH } from '../testing/sample';
import { checkIsNoInput, writeAtomically } from './write-atomically';

it('writes through a link, and keeps the permissions', async () => {
  const folder = temporaryFolder();
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  fs.writeFileSync(file, 'old', { mode: 0o640 });
  const { mode } = fs.statSync(file);
  fs.symlinkSync(file, link);
  await writeAtomically(link, 'new');
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode]).toEqual(['new', mode]);
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
});

it('leaves the old version, and nothing else, when writing fails halfway', async () => {
  const folder = temporaryFolder();
  fs.writeFileSync(join(folder, 'file'), 'old');
  function* failing() {
    yield 'half';
    throw new Error('The disk is full.');
  }
  await expect(writeAtomically(join(folder, 'file'), failing())).rejects.toThrow(
    `${join(folder, 'file')}: The file could not be written: The disk is full.`,
  );
  expect(fs.readdirSync(folder)).toEqual(['file']);
  expect(fs.readFileSync(join(folder, 'file'), 'utf8')).toBe('old');
});

it.runIf(process.getuid?.() === 0)('keeps the owner', async () => {
  const file = join(temporaryFolder(), 'file');
  fs.writeFileSync(file, 'old');
  fs.chownSync(file, 1234, 5678);
  await writeAtomically(file, 'new');
  expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678, size: 3 });
});

it('knows an input by any of its names', async () => {
  const folder = temporaryFolder();
  const [input, soft, hard, other] = ['a', 'b', 'c', 'd'].map((name) => join(folder, name));
  for (const file of [input, other]) fs.writeFileSync(file, 'same');
  fs.symlinkSync(input, soft);
  fs.linkSync(input, hard);
  for (const output of [input, soft, hard, `${folder}/./a`])
    await expect(checkIsNoInput(output, [other, input])).rejects.toThrow('would replace');
  await expect(checkIsNoInput(other, [input])).resolves.toBeUndefined();
});

it.each(['.sceneway/Other.json', 'Other.storyboard', 'Home.swift', 'Main.strings'])(
  'no report or export replaces %s, nor does it through a link',
  async (name) => {
    const folder = temporaryFolder();
    const [file, link] = [join(folder, name), join(folder, 'link.svg')];
    await writeAtomically(file, 'mine');
    fs.symlinkSync(file, link);
    for (const output of [file, link]) {
      const diff = await sceneway('diff', SAMPLE_PATH, SAMPLE_PATH, '-o', output);
      const exported = await sceneway('export', SAMPLE_PATH, '--format', 'dot', '-o', output);
      expect([diff.status, exported.status, fs.readFileSync(file, 'utf8')]).toEqual([2, 2, 'mine']);
    }
  },
);
