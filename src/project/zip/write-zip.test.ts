import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { zipEntries } from './directory';
import { writeZip } from './write-zip';

const [UNIX, EXECUTABLE, LINK] = [3, 0o100755 * 2 ** 16, 0o120777 * 2 ** 16];
const mtime = new Date(2020, 4, 17, 9, 30, 4);

it('replaces, adds and removes files, and keeps the other entries as they were', async () => {
  const original = zipSync({
    'App/run.sh': [strToU8('echo '.repeat(99)), { os: UNIX, attrs: EXECUTABLE, mtime }],
    'App/link': [strToU8('run.sh'), { os: UNIX, attrs: LINK, level: 0, mtime }],
    'App/Empty': [{}, { mtime }],
    'App/Écran.storyboard': strToU8('old'),
    'App/Gone.storyboard': strToU8('gone'),
  });
  const changes = new Map([
    ['App/Écran.storyboard', strToU8('new')],
    ['App/Gone.storyboard', undefined],
    ['App/.sceneway/Écran.json', strToU8('{}')],
  ]);
  const zip = Buffer.concat(await writeZip(changes, original));

  const texts = Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, strFromU8(bytes)]);
  expect(Object.fromEntries(texts)).toEqual({
    'App/run.sh': 'echo '.repeat(99),
    'App/link': 'run.sh',
    'App/Empty/': '',
    'App/Écran.storyboard': 'new',
    'App/.sceneway/Écran.json': '{}',
  });
  // MS-DOS packs 2020-05-17 09:30:04 as the date 0x50b1 and the time 0x4bc2.
  expect([...zipEntries(zip)].slice(0, 2)).toMatchObject([
    { system: UNIX, attributes: EXECUTABLE, modified: 0x50b14bc2 },
    { system: UNIX, attributes: LINK, isSymbolicLink: true },
  ]);
});
