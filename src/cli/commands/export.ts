import { InvalidArgumentError, Option } from 'commander';
import type { ExportOptions } from '../actions/export';
import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('export')
    .description('write a review page, a picture or a diagram of the flow or of one scene')
    .argument('<path>', 'a storyboard, or a folder to search')
    .addOption(
      new Option(
        '--format <format>',
        "what to write; by default what the output's name says",
      ).choices(['html', 'svg', 'png', 'pdf', 'mermaid', 'dot']),
    )
    .option('-o, --output <file>', 'write here, and not to standard output')
    .option('--scene <scene>', 'only this scene, by name, Storyboard ID or id')
    .addOption(
      new Option('--appearance <appearance>', "instead of the file's own").choices([
        'light',
        'dark',
      ]),
    )
    .option('--scale <number>', 'pixels to the point in a PNG (default: 2)', parseScale)
    .option('--title <title>', "instead of the storyboard's name")
    .option('--comments', 'put the comments so far in a review page, with their authors')
    .option(
      '--whole-files',
      'put all of each storyboard and its notes in a review page, to edit a copy',
    )
    .action(async (path: string, options: ExportOptions) => {
      const { exportProject } = await import('../actions/export');
      await exportProject(path, options, terminal);
    });
};

function parseScale(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above zero.');
  return Number(text);
}
