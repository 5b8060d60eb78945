import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

/** FRAMECAP_CHROMIUM, or a Chromium on the PATH. With neither, Playwright uses its own. */
export function findChromium(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return env.FRAMECAP_CHROMIUM || folders.map((folder) => join(folder, 'chromium')).find(existsSync);
}

export const launchOptions: LaunchOptions = {
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update'],
};
