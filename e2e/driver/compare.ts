import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from '@playwright/test';
import type { Editor } from './editor';

export function fileNamed(name: string, text: string) {
  return { name, buffer: Buffer.from(text) };
}

/** Gives a file to whatever opens the browser's file picker. */
export async function answerPicker(
  editor: Editor,
  ask: () => Promise<unknown>,
  name: string,
  text: string,
) {
  const [picker] = await Promise.all([editor.page.waitForEvent('filechooser'), ask()]);
  await picker.setFiles({ ...fileNamed(name, text), mimeType: 'application/octet-stream' });
}

export function changeList(editor: Editor) {
  return editor.page.getByRole('list', { name: 'Changes' });
}

/** A real repository, set up by the built command line and blind to the machine's git settings. */
export class Repository {
  private readonly options;

  constructor(readonly folder: string) {
    mkdirSync(folder, { recursive: true });
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
    const isolation = { GIT_CONFIG_GLOBAL: join(folder, 'none'), GIT_CONFIG_NOSYSTEM: '1' };
    const env = { ...Object.fromEntries(inherited), ...isolation };
    this.options = { cwd: folder, env, encoding: 'utf8' } as const;
    this.git('init', '--initial-branch=main');
    this.git('config', 'user.name', 'Test');
    this.git('config', 'user.email', 'test@example.invalid');
  }

  setUp(...options: string[]) {
    const command = [resolve('dist/node/cli.js'), 'git-setup', ...options];
    execFileSync(process.execPath, command, { ...this.options, stdio: 'pipe' });
  }

  git(...args: string[]) {
    return spawnSync('git', args, this.options);
  }

  /** Runs `git mergetool`, and visits the address that it prints. */
  async startMergeTool(page: Page) {
    const command = this.git('config', 'mergetool.sceneway.cmd').stdout.trim();
    this.git('config', 'mergetool.sceneway.cmd', command.replace(' -- ', ' --no-browser -- '));
    const tool = spawn('git', ['mergetool', '--tool=sceneway', '--no-prompt'], this.options);
    const ended = once(tool, 'exit');
    for await (const line of createInterface(tool.stdout)) {
      if (!line.startsWith('http')) continue;
      await page.goto(line);
      break;
    }
    return { ended };
  }

  read(path: string) {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(files: Record<string, string>) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), text);
    }
  }

  commit(files: Record<string, string>) {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--message', 'Change');
  }

  /** Commits three versions on two branches, and merges theirs into ours. */
  merge(versions: Record<'base' | 'ours' | 'theirs', Record<string, string>>) {
    this.commit(versions.base);
    this.git('switch', '--create', 'theirs');
    this.commit(versions.theirs);
    this.git('switch', 'main');
    this.commit(versions.ours);
    return this.git('merge', '--no-edit', 'theirs');
  }
}
