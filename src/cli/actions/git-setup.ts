import { execFile } from 'node:child_process';
import { appendFile, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { InputError, messageOf } from '../../xml/input-error';
import { printable } from '../terminal';
import type { Terminal } from '../terminal';

const ATTRIBUTES = [
  '*.storyboard merge=sceneway diff=sceneway',
  '**/.sceneway/*.json merge=sceneway',
];

export async function setUpGit(
  folder: string,
  command: string | undefined,
  terminal: Terminal,
): Promise<void> {
  const root = (await git(folder, 'rev-parse', '--show-toplevel')).replace(/\r?\n$/, '');
  for (const [key, value] of Object.entries(settingsFor(command ?? thisCopy()))) {
    await git(root, 'config', '--local', key, value);
  }
  const path = join(root, '.gitattributes');
  const isChanged = await addMissingLines(path, ATTRIBUTES);
  terminal.say(`Git now diffs and merges the storyboards in ${printable(root)} with Sceneway.`);
  if (isChanged) terminal.say('Commit .gitattributes, and run this once in every other clone.');
  terminal.say('To resolve conflicts in the browser: git mergetool --tool=sceneway');
}

function settingsFor(sceneway: string): Record<string, string> {
  const driver = `${sceneway.replaceAll('%', '%%')} merge --name=%P %O %A %B`;
  // When Sceneway is gone or cannot read a version, our side alone would pass for the merge.
  const isMarked = "grep -aq '<<<<<<<' %A && exit 1";
  const lineMerge = 'git merge-file -L ours -L base -L theirs %A %O %B || exit 1';
  return {
    'merge.sceneway.name': 'Sceneway: storyboards by object',
    'merge.sceneway.driver': `${driver} && exit 0; ${isMarked}; ${lineMerge}`,
    'diff.sceneway.command': `${sceneway} diff --git --`,
    'mergetool.sceneway.cmd': `${sceneway} mergetool -- "$BASE" "$LOCAL" "$REMOTE" "$MERGED"`,
    'mergetool.sceneway.trustExitCode': 'true',
  };
}

/** Whole paths, because git clients with a window seldom have the shell's PATH. */
function thisCopy(): string {
  return [process.execPath, process.argv[1]!]
    .map((path) => `'${path.replaceAll(sep, '/').replaceAll("'", `'\\''`)}'`)
    .join(' ');
}

async function addMissingLines(path: string, lines: readonly string[]): Promise<boolean> {
  const text = await readFile(path, 'utf8').catch(() => '');
  const present = new Set(text.split(/\r?\n/));
  const missing = lines.filter((line) => !present.has(line));
  if (missing.length === 0) return false;
  const isOpenLine = text !== '' && !text.endsWith('\n');
  const added = [...(isOpenLine ? [''] : []), ...missing, ''];
  await appendFile(path, added.join(text.includes('\r\n') ? '\r\n' : '\n'));
  return true;
}

async function git(folder: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)('git', ['-C', folder, ...args])).stdout;
  } catch (error) {
    const { code, stderr } = error as { code?: unknown; stderr?: string };
    if (code === 'ENOENT') throw new InputError('Git is not installed, or is not on the PATH.');
    throw new InputError(`${folder}: git says "${stderr?.trim() || messageOf(error)}".`);
  }
}
