import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { BASE, rewritten, type Rewrite } from '../../compare/testing/versions';

export const FILE = "My App/Zoë's.storyboard";
export const NOTES = "My App/.sceneway/Zoë's.json";
export const SHOW: Rewrite = ['"push"', '"show"'];
export const RENAME: Rewrite = ['"PickGame"', '"ChooseGame"'];
export const NICK: Rewrite = ['"Name"', '"Nick"'];
export const ALIAS: Rewrite = ['"Name"', '"Alias"'];

/** A real repository, set up by the built command line and blind to the machine's git settings. */
export class Repository {
  private readonly options: { cwd: string; env: NodeJS.ProcessEnv; encoding: 'utf8' };

  constructor(readonly folder: string) {
    mkdirSync(folder, { recursive: true });
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
    const isolation = { GIT_CONFIG_GLOBAL: join(folder, 'none'), GIT_CONFIG_NOSYSTEM: '1' };
    const env = { ...Object.fromEntries(inherited), ...isolation };
    this.options = { cwd: folder, env, encoding: 'utf8' };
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

  /** Runs `git mergetool`, and gives the address that it prints. */
  async startMergeTool() {
    const command = this.git('config', 'mergetool.sceneway.cmd').stdout.trim();
    this.git('config', 'mergetool.sceneway.cmd', command.replace(' -- ', ' --no-browser -- '));
    const tool = spawn('git', ['mergetool', '--tool=sceneway', '--no-prompt'], this.options);
    const ended = once(tool, 'exit');
    for await (const address of createInterface(tool.stdout)) {
      if (address.startsWith('http')) return { address, ended };
    }
    throw new Error('git mergetool printed no address.');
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

  mergeEdits(ours: Rewrite[], theirs: Rewrite[]) {
    return this.merge({
      base: { [FILE]: BASE },
      ours: { [FILE]: rewritten(ours) },
      theirs: { [FILE]: rewritten(theirs) },
    });
  }
}
