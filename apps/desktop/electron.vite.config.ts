import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {},
  preload: {
    // A sandboxed preload cannot be an ES module, nor load a second file.
    build: { externalizeDeps: false, rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  renderer: {
    plugins: [react()],
    // Nothing is inlined, so the content security policy need not allow data URLs for fonts.
    build: { minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000, license: { fileName: 'licenses.md' } },
  },
});
