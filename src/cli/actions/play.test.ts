import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { recordFlow } from '../../play/flows/flows';
import { play } from '../../play/testing/notation';
import { button, navigation, scene, storyboardWith } from '../../play/testing/scenes';
import { sceneway, temporaryFolder } from '../../testing/run-cli';
import { textOf } from '../../testing/storyboards';

const scenes = (kind = 'show') => [
  navigation('N', 'A'),
  scene('A', button('show', 'B')),
  scene('B', button(kind, 'C')),
  scene('C'),
];
const recorded = play(scenes(), ['toB', 'toC']);
const FLOW = recordFlow('Checkout', recorded.setup, recorded.moments);

function folderWith(kind: string, notes: unknown = { flows: [FLOW] }) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, '.sceneway'));
  writeFileSync(join(folder, 'Main.storyboard'), textOf(storyboardWith(scenes(kind))));
  writeFileSync(join(folder, '.sceneway/Main.json'), JSON.stringify({ version: 1, play: notes }));
  return folder;
}

async function playSteps(content: string, ...flags: string[]) {
  const folder = folderWith('show');
  writeFileSync(join(folder, 'steps.json'), content);
  return sceneway(
    'play',
    join(folder, 'Main.storyboard'),
    '--steps',
    join(folder, 'steps.json'),
    ...flags,
  );
}

test('replays every saved flow', async () => {
  const { status, stdout } = await sceneway('play', folderWith('show'));
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^ok .*Checkout: 2 steps, ending on C \(C\)\n$/),
  ]);
});

test('exits 1 and names the step that an edit broke', async () => {
  const { status, stdout } = await sceneway(
    'play',
    folderWith('presentation'),
    '--flow',
    'Checkout',
  );
  expect(status).toBe(1);
  expect(stdout).toContain(
    'step 2 (Tap Button): Expected the stack A (A) > B (B) > C (C), but found C (C).',
  );
});

test('a flow whose start is gone fails alone', async () => {
  const { status, stdout } = await sceneway(
    'play',
    folderWith('show', { flows: [{ ...FLOW, start: 'gone' }, FLOW] }),
    '--json',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { failure: { step: 0 } },
    { failure: null, front: 'C' },
  ]);
});

test('plays a file of steps, and a crash is a finding', async () => {
  const fine = await playSteps('[{ "tap": "toB" }]', '--json');
  expect([fine.status, JSON.parse(fine.stdout)]).toMatchObject([0, { front: 'B', crash: null }]);
  expect(await playSteps('[{ "perform": "typo" }]')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('step 1'),
  });
});

test.each(['[{ "tap": 1 }]', '[{', 'null', '{ "tap": "toB" }'])(
  'exits 2 on the steps %s',
  async (content) => {
    expect(await playSteps(content)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('steps.json'),
    });
  },
);

test('exits 2 on an unknown flow or damaged notes', async () => {
  expect(await sceneway('play', folderWith('show'), '--flow', 'Other')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"Checkout"'),
  });
  expect(await sceneway('play', folderWith('show', { flows: 3 }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('play.flows'),
  });
});

test.each([
  [{ strat: 'B' }, '"strat". Did you mean "start"?'],
  [{ Device: 'retina6_1' }, '"Device". Did you mean "device"?'],
  [{ startAt: 'B' }, '"startAt". Did you mean "start"?'],
  [{ expect: { front: 'B' } }, '"expect" belongs in a step'],
  [{ steps: [{ tap: 'toB', expcet: {} }] }, 'Did you mean "expect" for "expcet"?'],
  [{ steps: [{ expect: { fornt: 'B' } }] }, 'Did you mean "front" for "fornt"?'],
])('a flow with %j does not pass', async (fields, message) => {
  const flow = { ...FLOW, ...fields };
  expect(await sceneway('play', folderWith('show', { flows: [flow, FLOW] }))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^FAIL .*\nok /),
  });
  expect(await playSteps(JSON.stringify(flow))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test.each([
  [{ flow: [FLOW] }, '"flow". Did you mean "flows"?'],
  [{ flows: [{ name: 'Buy', stpes: [] }] }, '"stpes". Did you mean "steps"?'],
  [{ flows: [FLOW], segues: { segueB: { vetod: true } } }, '"vetod". Did you mean "vetoed"?'],
])('exits 2 on the misspelt notes %#', async (notes, message) => {
  expect(await sceneway('play', folderWith('show', notes))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Main.json: The notes file has the unknown key ${message}`),
  });
});

test('exits 2 on flows that are outside the play section', async () => {
  const folder = folderWith('show');
  writeFileSync(join(folder, '.sceneway/Main.json'), JSON.stringify({ version: 1, flows: [FLOW] }));
  expect(await sceneway('play', folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"flows" at its top. It belongs in "play".'),
  });
});

test.each(['.sceneway', '.sceneway/Main.json'])('exits 2 when %s links out', async (path) => {
  const [folder, outside] = [folderWith('show'), join(temporaryFolder(), 'notes')];
  renameSync(join(folder, path), outside);
  symlinkSync(outside, join(folder, path));
  expect(await sceneway('play', folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('their flows were not played'),
  });
});

test("a key that is like none of ours is the user's own", async () => {
  const notes = { owner: 'QA', flows: [{ ...FLOW, ticket: 'APP-12' }] };
  expect((await sceneway('play', folderWith('show', notes))).status).toBe(0);
});

test.each([
  ['Shop.storyboard', ''],
  ['Shop.storyboard', 'Shop.storyboard'],
  ['Moved/Main.storyboard', ''],
])('exits 2 when Main has become %s without its notes, given "%s"', async (name, path) => {
  const folder = folderWith('show');
  mkdirSync(join(folder, 'Moved'));
  renameSync(join(folder, 'Main.storyboard'), join(folder, name));
  const { status, stderr } = await sceneway('play', join(folder, path));
  expect(status).toBe(2);
  const [, from, to] = /: (.*json): These notes are not used.* move them to (.*json)\./.exec(
    stderr,
  )!;

  mkdirSync(dirname(to!), { recursive: true });
  renameSync(from!, to!);
  expect(await sceneway('play', join(folder, path))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Checkout'),
  });
});
