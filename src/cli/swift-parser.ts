import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { loadSwiftParser, type SwiftParser } from '../source';

const GRAMMAR = 'tree-sitter-swift.wasm';

let loading: Promise<SwiftParser> | undefined;

export function swiftParser(): Promise<SwiftParser> {
  return (loading ??= load());
}

async function load(): Promise<SwiftParser> {
  // Optimising the grammar takes V8 seconds and gigabytes, and aborts Node 24. The first flag
  // implies the others only on the command line.
  setFlagsFromString('--liftoff-only --no-wasm-tier-up --no-wasm-dynamic-tiering');
  const { resolve } = createRequire(import.meta.url);
  // The build copies the grammar beside this code, so that users need not install its whole package.
  const language = await readFile(join(dirname(fileURLToPath(import.meta.url)), GRAMMAR)).catch(
    () => readFile(resolve(`tree-sitter-wasms/out/${GRAMMAR}`)),
  );
  const runtime = await readFile(resolve('web-tree-sitter/tree-sitter.wasm'));
  return loadSwiftParser({ runtime, language });
}
