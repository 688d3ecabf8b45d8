import { Option } from 'commander';
import type { DiffOptions } from '../actions/diff';
import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('diff')
    .description('say in words what changed between two versions of a storyboard')
    .usage('[options] <old> <new>')
    .argument('<files...>', 'the old and the new version')
    .addOption(
      new Option('--format <format>', 'how to report')
        .choices(['text', 'json', 'markdown', 'html'])
        .default('text'),
    )
    .option('-o, --output <file>', 'write the report here')
    .option('--git', "take the arguments of git's external diff, and always exit 0")
    .action(async (files: string[], options: DiffOptions) => {
      const { diff } = await import('../actions/diff');
      await diff(files, options, terminal);
    });
};
