import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findChromium } from '../../e2e/ui/browser.ts';
import { runNode, toolScript } from '../bootstrap/run-tool.ts';

export type Tool = keyof typeof TOOLS;

const TOOLS = {
  adb: {
    isPresent: async () => onPath('adb'),
    debianPackages: ['adb'],
    advice: 'install adb (apt install adb, brew install android-platform-tools, winget install Google.PlatformTools)',
  },
  java: {
    isPresent: async () => onPath('mvn') && (Boolean(process.env.JAVA_HOME) || onPath('javac')),
    debianPackages: ['default-jdk-headless', 'maven'],
    advice: 'install a JDK (17 or later) and Maven',
  },
  chromium: {
    isPresent: async () =>
      findChromium() !== undefined || existsSync((await import('@playwright/test')).chromium.executablePath()),
    debianPackages: ['chromium'],
    advice: 'run "npx playwright install chromium", or name one in FRAMECAP_CHROMIUM',
  },
};

/** Installs what it can, and gives what to do about each tool that is still missing. */
export async function provideTools(needed: Tool[]): Promise<Map<Tool, string>> {
  const absent = await missing(needed);
  if (absent.length > 0 && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const packages = absent.flatMap((tool) => TOOLS[tool].debianPackages);
    console.log(`Installing ${packages.join(', ')} with apt…`);
    apt('update');
    apt('install', '--no-install-recommends', ...packages);
  } else if (absent.includes('chromium')) {
    await runNode([toolScript('@playwright/test', 'playwright'), 'install', 'chromium']);
  }
  return new Map((await missing(absent)).map((tool) => [tool, TOOLS[tool].advice]));
}

async function missing(tools: Tool[]): Promise<Tool[]> {
  const present = await Promise.all(tools.map((tool) => TOOLS[tool].isPresent()));
  return tools.filter((_, index) => !present[index]);
}

function onPath(command: string): boolean {
  const names = process.platform === 'win32' ? [`${command}.exe`, `${command}.cmd`] : [command];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .some((folder) => names.some((name) => existsSync(join(folder, name))));
}

function apt(...args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync('apt-get', ['--yes', '-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] });
}
