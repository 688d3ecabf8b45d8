import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('git-setup')
    .description("make git use Sceneway to diff and merge a repository's storyboards")
    .argument('[folder]', 'a folder of the repository', '.')
    .option('--command <command>', 'how git is to start Sceneway (default: this very copy)')
    .action(async (folder: string, options: { command?: string }) => {
      const { setUpGit } = await import('../actions/git-setup');
      await setUpGit(folder, options.command, terminal);
    });
};
