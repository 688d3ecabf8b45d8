import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { BASE, rewritten } from '../src/compare/testing/versions';
import type { Rewrite } from '../src/compare/testing/versions';
import { Repository } from './driver/compare';
import { expect, test } from './driver/editor';

const FILE = "My App/Zoë's.storyboard";
const NOTES = "My App/.sceneway/Zoë's.json";
const SHOW: Rewrite = ['"push"', '"show"'];
const RENAME: Rewrite = ['"PickGame"', '"ChooseGame"'];
const NICK: Rewrite = ['"Name"', '"Nick"'];
const ALIAS: Rewrite = ['"Name"', '"Alias"'];

const notes = (section: object) => JSON.stringify({ version: 1, section });

function repository(...options: string[]): Repository {
  const created = new Repository(test.info().outputPath('repository'));
  created.setUp(...options);
  return created;
}

function mergeEdits(repo: Repository, ours: Rewrite[], theirs: Rewrite[]) {
  return repo.merge({
    base: { [FILE]: BASE },
    ours: { [FILE]: rewritten(ours) },
    theirs: { [FILE]: rewritten(theirs) },
  });
}

test('git merge joins two changes to one line, and two to the notes', () => {
  const repo = repository();
  repo.setUp();
  const { status } = repo.merge({
    base: { [FILE]: BASE, [NOTES]: notes({}) },
    ours: { [FILE]: rewritten([SHOW]), [NOTES]: notes({ a: 1 }) },
    theirs: { [FILE]: rewritten([RENAME]), [NOTES]: notes({ b: 2 }) },
  });
  expect(status).toBe(0);
  expect(repo.read(FILE)).toBe(rewritten([SHOW, RENAME]));
  expect(JSON.parse(repo.read(NOTES)).section).toEqual({ a: 1, b: 2 });
  expect(repo.read('.gitattributes').trim().split('\n')).toHaveLength(2);
});

test('git diff speaks of changed, renamed, added and deleted storyboards', () => {
  const repo = repository();
  repo.commit({ 'README.md': '' });
  repo.commit({ [FILE]: BASE });
  repo.git('mv', FILE, 'Moved.storyboard');
  repo.commit({ 'Moved.storyboard': rewritten([SHOW]) });

  expect(repo.git('diff', 'HEAD~', 'HEAD')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /→ Moved.storyboard\nAdd Player: segue PickGame changed from Push to Show/,
    ),
  });
  expect(repo.git('diff', 'HEAD~2', 'HEAD').stdout).toMatch(/\(added\)[^]*scene "Games" added/);
  expect(repo.git('diff', 'HEAD', 'HEAD~2').stdout).toMatch(/\(deleted\)[^]*scene "Games" removed/);
});

test('git merges by lines when Sceneway cannot be started', () => {
  const repo = repository('--command', 'false');
  expect(mergeEdits(repo, [NICK], [ALIAS, SHOW]).status).toBe(1);
  expect(repo.read(FILE)).toMatch(/<{7} ours\n.*"Nick"[^]*"Alias"[^]*kind="show"/);
});

test.describe(() => {
  // The page's last look at the disk may come after the tool has ended.
  test.use({ expectedErrors: /ERR_CONNECTION|ERR_EMPTY_RESPONSE/ });

  test('git mergetool resolves a conflict in the browser', async ({ editor }) => {
    const repo = repository();
    const failed = mergeEdits(repo, [NICK, RENAME], [ALIAS, SHOW]);
    expect(failed).toMatchObject({ status: 1, stdout: expect.stringContaining('Ours: "Nick"') });
    expect(repo.read(FILE).match(/^<{7}/gm)).toHaveLength(1);

    const command = repo.git('config', 'mergetool.sceneway.cmd').stdout.trim();
    repo.git('config', 'mergetool.sceneway.cmd', command.replace(' -- ', ' --no-browser -- '));
    const tool = repo.startGit('mergetool', '--tool=sceneway', '--no-prompt');
    const ended = once(tool, 'exit');
    for await (const line of createInterface(tool.stdout)) {
      if (!line.startsWith('http')) continue;
      await editor.page.goto(line);
      break;
    }
    await editor.button('Take theirs').click();
    await editor.button('Save').click();

    expect(await ended).toEqual([0, null]);
    expect(repo.read(FILE)).toBe(rewritten([ALIAS, RENAME, SHOW]));
    expect(repo.git('ls-files', '--unmerged').stdout).toBe('');
  });
});
