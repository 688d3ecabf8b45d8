import { Option } from 'commander';
import type { PlayArguments } from '../actions/play';
import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('play')
    .description('replay flows in the simulator; by default every saved flow')
    .argument('<path>', 'a storyboard, or a folder to search')
    .addOption(new Option('--flow <name>', 'replay one saved flow').conflicts('steps'))
    .option('--steps <file>', 'play the steps in a JSON file')
    .option('--json', 'print JSON, with the trace')
    .action(async (path: string, options: PlayArguments) => {
      const { play } = await import('../actions/play');
      await play(path, options, terminal);
    });
};
