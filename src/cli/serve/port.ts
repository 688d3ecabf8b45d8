import { InvalidArgumentError, Option } from 'commander';

/** Fixed, because a browser keeps its storage, and so any unsaved work, per port. */
const DEFAULT_PORT = 7263;

export function portOption(): Option {
  return new Option('--port <number>', 'the port to listen on; 0 picks a free one')
    .default(DEFAULT_PORT)
    .argParser((text) => {
      if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
      throw new InvalidArgumentError('A port is a number from 0 to 65535.');
    });
}
