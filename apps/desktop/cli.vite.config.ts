import { defineConfig } from 'vite';

/**
 * Packages that hold native code or read their own files. The rest is bundled, since one file loads far sooner than
 * hundreds. The root package.json depends on exactly these, for installs from a tarball.
 */
export const UNBUNDLED = ['@devicefarmer/adbkit', '@fontsource/roboto', '@napi-rs/canvas', 'better-sqlite3', 'sharp'];

/** The command line and the engine, for plain Node. Each lazy import becomes a chunk of its own. */
export default defineConfig({
  root: import.meta.dirname,
  ssr: { noExternal: true, external: UNBUNDLED },
  build: {
    ssr: true,
    target: 'node24',
    license: { fileName: 'licenses.md' },
    // All in one folder, from which resources.ts finds the rest. `.mjs` needs no package.json beside it.
    rolldownOptions: {
      input: ['src/cli/main.ts', 'src/engine/export/destinations/file-worker.ts'],
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
    },
  },
});
