import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../testing/run-cli';
import { writeAtomically } from './write-atomically';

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
  await expect(writeAtomically(join(folder, 'file'), failing())).rejects.toThrow('full');
  expect(fs.readdirSync(folder)).toEqual(['file']);
  expect(fs.readFileSync(join(folder, 'file'), 'utf8')).toBe('old');
});
