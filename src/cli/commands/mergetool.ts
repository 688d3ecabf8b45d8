import type { RegisterCommand } from '../run';
import { portOption } from '../serve/port';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('mergetool')
    .description('merge, and choose a side for each conflict in your browser')
    .argument('<base>', 'the version that both started from')
    .argument('<ours>', 'one changed version')
    .argument('<theirs>', 'the other changed version')
    .argument('<merged>', 'where to write the result')
    .addOption(portOption().default(0, 'a free one'))
    .option('--no-browser', 'only print the address to visit')
    .action(
      async (
        base: string,
        ours: string,
        theirs: string,
        output: string,
        options: { port: number; browser: boolean },
      ) => {
        const { mergetool } = await import('../actions/mergetool');
        await mergetool({ base, ours, theirs, output, ...options }, terminal);
      },
    );
};
