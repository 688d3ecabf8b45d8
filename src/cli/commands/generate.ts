import { Option } from 'commander';
import { LANGUAGES, STYLE_NAMES } from '../../generate';
import type { GenerateFlags } from '../actions/generate';
import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('generate')
    .description('write Swift or Objective-C for the scenes, segues and the data they pass')
    .argument('<path>', 'a storyboard, or a folder to search')
    .addOption(
      new Option('--style <style>', 'what to write').choices(STYLE_NAMES).default('identifiers'),
    )
    .addOption(
      new Option('--language <language>', 'what to write it in')
        .choices(LANGUAGES)
        .default('swift'),
    )
    .option('-o, --output <dir>', 'write files into this folder, instead of printing')
    .option('--check', 'write nothing, and exit with 1 if the files in the folder are stale')
    .addOption(
      new Option(
        '--update-storyboards',
        'set the selectors, identifiers and outlets that the code relies on',
      ).conflicts('check'),
    )
    .action(async (path: string, flags: GenerateFlags) => {
      const { generateCode } = await import('../actions/generate');
      await generateCode(path, flags, terminal);
    });
};
