#!/usr/bin/env node
import { run } from './run';

// A reader such as `head` may close the pipe before we have finished.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void run(process.argv.slice(2), {
  write: (output) => process.stdout.write(output),
  say: (message) => process.stderr.write(`${message}\n`),
}).then((status) => {
  process.exitCode = status;
});
