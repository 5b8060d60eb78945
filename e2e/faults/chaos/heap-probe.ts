import { renameSync, writeFileSync } from 'node:fs';

// Preloaded into the soak's engine. Resident memory alone cannot tell a leak from garbage that is not collected yet.
process.on('SIGUSR2', () => {
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  const file = process.env.SOAK_HEAP_FILE as string;
  writeFileSync(`${file}.new`, String(heapUsed + external));
  renameSync(`${file}.new`, file);
});
