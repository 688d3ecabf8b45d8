import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/run-cli';
import { sampleBytes } from '../testing/sample';

const BUILT = resolve('dist/node/cli.js');

/** Runs the built command in a shell, in a folder with the sample. */
function shell(script: string) {
  const cwd = folderWith({ 'Main.storyboard': sampleBytes() });
  const define = 'node=$0 cli=$1; sceneway() { "$node" "$cli" "$@"; }';
  const args = ['-c', `${define}; ${script}`, process.execPath, BUILT];
  const { status, stderr } = spawnSync('sh', args, { cwd, encoding: 'utf8' });
  return { cwd, outcome: [status, stderr] };
}

// A limit on the size of files stands in for a disk that fills in the middle of a write.
describe.runIf(fs.existsSync('/dev/full') && fs.existsSync(BUILT))('with no room', () => {
  it.each([
    ['sceneway info . --json > /dev/full', 'no space left on device'],
    ['ulimit -f 1; sceneway info . --json > out', 'file too large'],
  ])('%s fails in one line', (script, cause) => {
    expect(shell(script).outcome).toEqual([
      2,
      `sceneway: Standard output could not be written: ${cause}.\n`,
    ]);
  });

  it('a storyboard stays whole, and no temporary file is left', () => {
    const { cwd, outcome } = shell(
      'ulimit -f 1; sceneway set Main.storyboard Seg-Sh-Hik identifier=x',
    );
    expect(outcome).toEqual([
      2,
      'sceneway: Main.storyboard: The file could not be written: file too large.\n',
    ]);
    expect(fs.readdirSync(cwd)).toEqual(['Main.storyboard']);
    expect(fs.readFileSync(join(cwd, 'Main.storyboard')).equals(sampleBytes())).toBe(true);
  });
});

it.runIf(fs.existsSync('/dev/stdout') && fs.existsSync(BUILT))(
  '-o /dev/stdout adds to a log',
  () => {
    const diff = 'sceneway diff Main.storyboard Main.storyboard -o /dev/stdout';
    const { cwd } = shell(`{ echo before; ${diff}; echo after; } >> log`);
    expect(fs.readFileSync(join(cwd, 'log'), 'utf8')).toBe('before\nNo changes.\nafter\n');
  },
);
