import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('git-setup')
    .description(
      "make git merge a repository's storyboards with Sceneway, and diff them on request",
    )
    .argument('[folder]', 'a folder of the repository', '.')
    .option('--command <command>', 'how git is to start Sceneway (default: this very copy)')
    .action(async (folder: string, options: { command?: string }) => {
      const { setUpGit } = await import('../actions/git-setup');
      await setUpGit(folder, options.command, terminal);
    });
};
