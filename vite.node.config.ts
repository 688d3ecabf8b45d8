import { defineConfig } from 'vite';

/** The library and the command line. */
export default defineConfig({
  publicDir: false,
  cacheDir: '.cache/vite',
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
