import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../../package.json';
import { sceneway, temporaryFolder } from '../../testing/run-cli';
import { changedLines, SAMPLE_PATH, sampleBytes } from '../../testing/sample';

function sampleCopy() {
  const file = join(temporaryFolder(), 'Main.storyboard');
  copyFileSync(SAMPLE_PATH, file);
  return file;
}

describe('sceneway', () => {
  it('prints its version and usage', async () => {
    expect(await sceneway('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect((await sceneway('--help')).stdout).toMatch(/info \[options\] <path>/);
  });

  it.each([[[]], [['nonsense']], [['info']], [['info', 'no-such-file']]])(
    'cannot run %j',
    async (args) => {
      expect(await sceneway(...args)).toMatchObject({ status: 2, stdout: '' });
    },
  );
});

describe('sceneway info', () => {
  it('lists scenes with their segues', async () => {
    const { stdout } = await sceneway('info', SAMPLE_PATH);
    expect(stdout).toMatch(/Ctl-Tb-Tab .*initial/);
    expect(stdout).toContain('Seg-Ad-Hik  Present Modally "addHike" ->');
  });

  it('gives one description for a file, and a list for a folder', async () => {
    const file = sampleCopy();
    const one = JSON.parse((await sceneway('info', file, '--json')).stdout);
    expect(one.initialController).toBe('Ctl-Tb-Tab');
    const all = JSON.parse((await sceneway('info', join(file, '..'), '--json')).stdout);
    expect(all).toEqual([{ file, ...one }]);
  });

  it('keeps control characters out of the terminal', async () => {
    const file = sampleCopy();
    await sceneway('set', file, 'Ctl-Tb-Tab', 'title=\u001b[2Jgone');
    expect((await sceneway('info', file)).stdout).toContain(String.raw`\u001b[2Jgone`);
  });

  it('names the place of a fault', async () => {
    const file = sampleCopy();
    writeFileSync(file, '<document>\n  <scenes>\n</document>');
    const { status, stderr } = await sceneway('info', file);
    expect(status).toBe(2);
    expect(stderr).toMatch(/Line 3, column 1: mismatched tag/);
  });
});

describe('sceneway set', () => {
  it('changes one line in place', async () => {
    const file = sampleCopy();
    expect(
      (await sceneway('set', file, 'Seg-Ad-Hik', 'identifier=a=b', 'animates=NO')).status,
    ).toBe(0);
    expect(changedLines(sampleBytes(), readFileSync(file))).toEqual([
      '<segue destination="Ctl-Nv-New" kind="presentation" identifier="a=b" animates="NO" id="Seg-Ad-Hik"/>',
    ]);
  });

  it('writes elsewhere with -o', async () => {
    const file = sampleCopy();
    await sceneway('set', file, 'Seg-Ad-Hik', '--remove', 'identifier', '-o', `${file}.out`);
    expect(readFileSync(file)).toEqual(sampleBytes());
    expect(changedLines(sampleBytes(), readFileSync(`${file}.out`))).toEqual([
      '<segue destination="Ctl-Nv-New" kind="presentation" id="Seg-Ad-Hik"/>',
    ]);
  });

  it.each([
    [['nobody', 'a=b'], /no object with the id "nobody"/],
    [['Seg-Ad-Hik', 'identifier=x', 'oops'], /"oops" is not of the form/],
    [['Seg-Ad-Hik', 'a b=c'], /"a b" cannot be the name/],
    [['Seg-Ad-Hik', 'destination=nobody'], /no object with that id/],
    [['Seg-Ad-Hik', 'id=Ctl-Nv-New'], /already in use/],
    [['Seg-Ad-Hik', 'identifer=x'], /Did you mean "identifier"/],
  ])('refuses %j and writes nothing', async (args, message) => {
    const file = sampleCopy();
    expect(await sceneway('set', file, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(readFileSync(file)).toEqual(sampleBytes());
  });
});
