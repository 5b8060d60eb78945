import type { Page } from '@playwright/test';
import { AdbFront } from '../../capture/adb-front.ts';
import { type AdbServer, startAdbServer } from '../../phone/index.ts';
import { test as base } from '../fixtures.ts';

export const withAdb = base.extend<{ adb: AdbServer; front: AdbFront }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  adb: async ({}, use) => {
    const adb = await startAdbServer();
    await use(adb);
    await adb.close();
  },
  front: async ({ adb }, use) => {
    const front = new AdbFront(adb.port);
    await use(front);
    front.close();
  },
  engineEnv: async ({ front }, use) => use({ ADB_SERVER_SOCKET: await front.listen() }),
});

export const currentStep = (page: Page) => page.locator('[aria-current="step"]');
