import { Option } from 'commander';
import type { LintOptions } from '../lint/lint-path';
import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('lint')
    .description('find what would not compile or would crash, before the app runs')
    .argument('[paths...]', 'storyboards, or folders to check with their code and assets')
    .addOption(
      new Option('--format <format>', 'how to print the problems')
        .choices(['text', 'json', 'sarif', 'github', 'xcode'])
        .default('text'),
    )
    .option('--fix', 'apply the safe fixes, and report what is left')
    .option('--strict', 'exit with status 1 on warnings too')
    .option('--quiet', 'report errors only')
    .option('--config <file>', 'in place of the nearest sceneway-lint.json')
    .option('--baseline <file>', 'in place of the nearest sceneway-lint-baseline.json')
    .option('--no-baseline', 'report the problems that the baseline accepts too')
    .option('--update-baseline', "accept today's problems, so that only new ones are reported")
    .option('--rules', 'list the rules')
    .action(async (paths: string[], options: LintOptions) => {
      const { lint } = await import('../actions/lint');
      await lint(paths, options, terminal);
    });
};
