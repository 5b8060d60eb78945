import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

const license = { fileName: 'licenses.md' };

/** The font arrives through a stylesheet, which Vite's list of licences does not follow. */
const fontLicence: Plugin = {
  name: 'font-licence',
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('@fontsource-variable/inter/LICENSE'));
    this.emitFile({ type: 'asset', fileName: 'licenses-inter.txt', source });
  },
};

export default defineConfig({
  main: { build: { externalizeDeps: false, license } },
  preload: {
    // A sandboxed preload cannot be an ES module, nor load a second file.
    build: { externalizeDeps: false, rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  renderer: {
    plugins: [react(), fontLicence],
    // Nothing is inlined, so the content security policy need not allow data URLs for fonts.
    build: { minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000, license },
  },
});
