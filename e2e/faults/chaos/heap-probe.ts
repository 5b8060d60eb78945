import { renameSync, writeFileSync } from 'node:fs';
import { getHeapSpaceStatistics } from 'node:v8';

// Preloaded into the soak's engine. Resident memory alone cannot tell a leak from garbage that is not collected yet.
process.on('SIGUSR2', () => {
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  const file = process.env.SOAK_HEAP_FILE as string;
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')?.physical_space_size;
  writeFileSync(`${file}.new`, JSON.stringify([heapUsed + external, young]));
  renameSync(`${file}.new`, file);
});
