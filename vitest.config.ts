import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Most of a system test's time is spent waiting for ticks and reconnections, so even two cores can run three.
    maxWorkers: 3,
    projects: [
      { test: { name: 'unit', include: ['{packages,apps,scripts}/**/*.test.{ts,tsx}'], testTimeout: 30_000 } },
      // These start adb servers, JVMs and whole engines.
      { test: { name: 'system', include: ['e2e/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 } },
    ],
  },
});
