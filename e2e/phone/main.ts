import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { ensureSimulation, isSimulationBuilt } from '../../scripts/agent/simulation.ts';
import { generatedScreen, loadScreen, type Phone, type Screen, startAdbServer, startPhone } from './index.ts';

const USAGE = 'Usage: npm run -s phone -- [--screens DIR] [--every MS] [--sdk 26|29|35]';

class UsageError extends Error {}

function readArguments() {
  const text = { type: 'string' } as const;
  try {
    const { values } = parseArgs({ options: { screens: text, every: text, sdk: text } });
    const { screens, every = '1000', sdk = '35' } = values;
    if (!/^\d{1,9}$/.test(every)) throw new Error(`--every takes a whole number of milliseconds, not "${every}"`);
    if (!['26', '29', '35'].includes(sdk)) throw new Error(`--sdk takes 26, 29 or 35, not "${sdk}"`);
    // npm runs scripts in the project's root, while the user's path is relative to where they are.
    return { folder: screens && resolve(process.env.INIT_CWD ?? '.', screens), every: Number(every), sdk: Number(sdk) };
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n${USAGE}`);
  }
}

async function loadScreens(folder: string): Promise<Screen[]> {
  const names = (await readdir(folder).catch(() => [])).filter((name) => /^[^.].*\.(png|jpe?g|webp)$/i.test(name));
  if (names.length === 0) throw new UsageError(`No PNG, JPEG or WebP images were found in ${folder}`);
  const load = (name: string) =>
    loadScreen(join(folder, name)).catch((error) => {
      throw new UsageError(`${join(folder, name)} cannot be shown: ${error.message}`);
    });
  return Promise.all(names.sort(new Intl.Collator('en', { numeric: true }).compare).map(load));
}

async function showInTurn(phone: Phone, screens: Screen[], every: number, signal: AbortSignal): Promise<void> {
  const start = performance.now();
  for (let turn = 1; !signal.aborted; turn++) {
    const wait = every === 0 ? 2 ** 30 : Math.max(0, start + turn * every - performance.now());
    await sleep(wait, undefined, { signal }).catch(() => {});
    const screen = screens[turn % screens.length];
    if (screen && every > 0 && !signal.aborted) await phone.show(screen);
  }
}

async function main(): Promise<void> {
  const { folder, every, sdk } = readArguments();
  const screens = folder
    ? await loadScreens(folder)
    : Array.from({ length: 8 }, (_, number) => generatedScreen(number, { width: 1080, height: 2280 }));
  if (!isSimulationBuilt()) await ensureSimulation((step) => console.error(step));

  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interrupted.abort());
  const adb = await startAdbServer();
  try {
    const phone = await startPhone({ adb, sdk, screen: screens[0], warm: true });
    console.log(`ANDROID_ADB_SERVER_PORT=${adb.port} ANDROID_SERIAL=${phone.serial}`);
    await showInTurn(phone, screens, every, interrupted.signal).finally(() => phone.close());
  } finally {
    await adb.close();
  }
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
