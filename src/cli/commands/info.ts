import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('info')
    .description('list the scenes and segues')
    .argument('<path>', 'a storyboard, or a folder to search')
    .option('--json', 'print JSON')
    .action(async (path: string, options: { json?: boolean }) => {
      const { info } = await import('../actions/info');
      await info(path, options, terminal);
    });
};
