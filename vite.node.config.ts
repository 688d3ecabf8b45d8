import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig } from 'vite';
import type { Plugin } from 'vite';

/** Its package holds dozens of grammars, so we ship the one and do not depend on it. */
function swiftGrammar(): Plugin {
  const fileName = 'tree-sitter-swift.wasm';
  const path = createRequire(import.meta.url).resolve(`tree-sitter-wasms/out/${fileName}`);
  return {
    name: 'swift-grammar',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
    },
  };
}

/** The library and the command line. */
export default defineConfig({
  publicDir: false,
  cacheDir: '.cache/vite',
  plugins: [swiftGrammar()],
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/cli.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
