import type { RegisterCommand } from '../run';

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('merge')
    .description('merge two versions of a storyboard or a notes file, object by object')
    .argument('<base>', 'the version that both started from')
    .argument('<ours>', 'one changed version; the result replaces it')
    .argument('<theirs>', 'the other changed version')
    .option('-o, --output <file>', 'write here, and leave <ours> as it is')
    .option('--name <path>', 'what messages call the file')
    .action(async (base: string, ours: string, theirs: string, options: object) => {
      const { merge } = await import('../actions/merge');
      await merge({ base, ours, theirs, ...options }, terminal);
    });
};
