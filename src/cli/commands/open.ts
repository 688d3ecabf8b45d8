import type { RegisterCommand } from '../run';
import { portOption } from '../serve/port';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('open')
    .description('edit a storyboard or a folder in your browser, and save in place')
    .argument('[path]', 'a storyboard, or a folder to search', '.')
    .addOption(portOption())
    .option('--no-browser', 'only print the address to visit')
    .action(async (path: string, options: { port: number; browser: boolean }) => {
      const { open } = await import('../actions/open');
      await open(path, options, terminal);
    });
};
