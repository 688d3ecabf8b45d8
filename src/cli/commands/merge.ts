import { InvalidArgumentError } from 'commander';
import type { RegisterCommand } from '../run';

const MAX_MARKER_SIZE = 1000;

export const register: RegisterCommand = (program, terminal) => {
  program
    .command('merge')
    .description('merge two versions of a storyboard or a notes file, object by object')
    .argument('<base>', 'the version that both started from')
    .argument('<ours>', 'one changed version; the result replaces it')
    .argument('<theirs>', 'the other changed version')
    .option('-o, --output <file>', 'write here, and leave <ours> as it is')
    .option('--name <path>', 'what messages call the file')
    .option(
      '--marker-size <number>',
      'the length of conflict markers (default: 7)',
      parseMarkerSize,
    )
    .option('--as-base', "for git: merge two common ancestors into a later merge's base")
    .action(async (base: string, ours: string, theirs: string, options: object) => {
      const { merge } = await import('../actions/merge');
      await merge({ base, ours, theirs, ...options }, terminal);
    });
};

function parseMarkerSize(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_MARKER_SIZE) return Number(text);
  throw new InvalidArgumentError(`A marker size is a number from 1 to ${MAX_MARKER_SIZE}.`);
}
