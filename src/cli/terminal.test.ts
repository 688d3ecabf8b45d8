import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import {
  button,
  connections,
  controller,
  documentOf,
  segue,
  swiftClass,
  view,
} from '../lint/testing/markup';
import { projectOf } from '../project/project';
import { envelopeOf } from '../review/share/envelope-of';
import { pageOf } from '../review/share/page';
import { parseStoryboard } from '../storyboard/parse';
import { pathsOf, sceneway } from '../testing/run-cli';

const TEXT = '::error::a ##[error]b\n ::add-mask::c ##vso[task.complete]d';

/** As the runners of GitHub and Azure look for them. */
const commandsIn = (log: string) =>
  log.split(/[\r\n]/).filter((line) => /^\s*::|##(vso)?\[/.test(line));

function storyboardWith(word: string) {
  const text = `${TEXT.replace('\n', '&#10;')}${word}`;
  const segues = ['s', 't'].map((id) => segue(id, 'show', 'next', `identifier="${text}"`));
  const label = `<label text="${text}" id="l"><rect key="frame" x="0" y="0" width="300" height="99"/></label>`;
  const names = `${swiftClass('Home')} title="${text}" storyboardIdentifier="${text}"`;
  return documentOf(
    [
      controller('home', view(label + button('b')) + connections(...segues), names),
      controller('next'),
    ],
    'initialViewController="home"',
  );
}

const FILES = {
  'Main.storyboard': storyboardWith(''),
  'Ours.storyboard': storyboardWith('ours'),
  'Theirs.storyboard': storyboardWith('theirs'),
  '.sceneway/Main.json': JSON.stringify({
    version: 1,
    play: { flows: [{ name: TEXT, steps: [{ perform: `${TEXT}?` }] }] },
  }),
};

function run(line: string) {
  const at = pathsOf(FILES);
  const isFile = (word: string) => /^(Main|Ours|Theirs)$/.test(word);
  return sceneway(...line.split(' ').map((it) => (isFile(it) ? at(`${it}.storyboard`) : it)));
}

test.each([
  'info Main',
  'info Main --json',
  ...['text', 'json', 'markdown', 'html'].map((format) => `diff Main Ours --format ${format}`),
  ...['text', 'json', 'sarif', 'xcode'].map((format) => `lint Main --format ${format}`),
  ...['svg', 'dot', 'mermaid'].map((format) => `export Main --format ${format}`),
  'play Main',
  'play Main --json',
  'play Main --flow other',
  'merge Main Ours Theirs',
  'generate Main',
  'generate Main --style prepare',
  'generate Main --language objc',
  'info Main --##[error]add-mask',
])("%s prints a user's text, and no command for a CI log", async (line) => {
  const { stdout, stderr } = await run(line);
  expect(stdout + stderr).toMatch(/add.{1,5}mask/);
  expect(commandsIn(stdout + stderr)).toEqual([]);
});

test('so does a review page', async () => {
  const bundle = { policy: '', style: '', program: '', loader: '', notices: '' };
  const project = projectOf('Main.storyboard', parseStoryboard(FILES['Main.storyboard']));
  const page = pageOf(bundle, await envelopeOf(project, 'Main.storyboard', { title: TEXT }));
  expect(page).toContain('add-mask');
  expect(commandsIn(page)).toEqual([]);
});

test('the github format has one command a problem', async () => {
  const { stdout } = await run('lint Main --format github');
  expect(stdout.match(/^\s*::\w+|##\w*\[/gm)).toEqual(['::warning', '::warning']);
});

test('JSON and SVG still give their readers the very text', async () => {
  const { segues } = JSON.parse((await run('info Main --json')).stdout);
  expect(segues[0].identifier).toBe(TEXT);
  const svg = (await run('export Main --format svg')).stdout;
  expect(new DOMParser().parseFromString(svg, 'text/xml').documentElement!.textContent).toContain(
    '##[error]b',
  );
});
