import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DEMO_SERIAL } from '@framecap/shared/model/device';
import { chromium, type Page } from '@playwright/test';
import sharp from 'sharp';
import { startTestEngine, type TestEngine } from '../harness/engine.ts';
import { launchOptions } from './browser.ts';
import buildInterface from './build-interface.ts';
import { drag, openSection } from './capture/capture-page.ts';

const IMAGES = join(import.meta.dirname, '../../docs/images');
const ON_CHANGE = { capture: { mode: 'change-detection', changeDetection: { threshold: 8, minInterval: 150 } } };

async function save(page: Page, name: string): Promise<void> {
  await page.waitForFunction(() => [...document.images].every((image) => image.complete));
  await sharp(await page.screenshot())
    .png({ palette: true, effort: 10 })
    .toFile(join(IMAGES, `${name}.png`));
  console.log(`docs/images/${name}.png`);
}

/** The demo's story, with its payment error starred and noted. */
async function recordBug({ api }: TestEngine): Promise<string> {
  const options = { capture: { interval: 500 } };
  const { sessionId } = await api.captures.start({
    serial: DEMO_SERIAL,
    name: 'Payment fails at checkout',
    options,
    logcat: true,
  });
  await sleep(22_000);
  await api.captures.mark({ sessionId, starred: true, note: 'The card is declined with no reason given' });
  await sleep(9000);
  await api.captures.stop({ sessionId });
  await api.sessions.update({ sessionId, tags: ['checkout', 'bug'] });
  return sessionId;
}

async function photograph(page: Page, engine: TestEngine): Promise<void> {
  const go = (route: string) => page.goto(`${engine.origin}/#${route}`);
  const bug = await recordBug(engine);
  await page.goto(engine.url);

  await go('/phone/demo');
  const { sessionId } = await engine.api.captures.start({
    serial: DEMO_SERIAL,
    name: 'Booking a cabin',
    options: ON_CHANGE,
  });
  await sleep(8500);
  await save(page, 'capture');
  await engine.api.captures.stop({ sessionId });

  await go(`/library/${bug}`);
  await page.getByRole('button', { name: 'Hide duplicates' }).click();
  await sleep(3000);
  await page.mouse.move(700, 500);
  await page.mouse.wheel(0, 332);
  await page.mouse.move(100, 600);
  await sleep(2000);
  await save(page, 'library');

  await go('/phone/demo/options');
  await page.getByRole('radio', { name: 'On change' }).click();
  const screen = page.getByRole('img', { name: "The phone's screen" });
  await drag(screen, [0.02, 0.1], [0.98, 0.9]);
  await page.getByRole('radio', { name: 'Ignored' }).click();
  await drag(screen, [0.06, 0.32], [0.94, 0.58]);
  await page.getByRole('button', { name: /^Basics/ }).click();
  await openSection(page, 'Overlays');
  await page.getByRole('button', { name: 'Add text' }).click();
  await page.getByRole('combobox', { name: 'Position' }).selectOption('bottom-right');
  await sleep(2000);
  await save(page, 'options');
}

await Promise.all([buildInterface(), mkdir(IMAGES, { recursive: true })]);
const engine = await startTestEngine();
try {
  await using browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor: 1.5,
    locale: 'en-GB',
  });
  await photograph(page, engine);
} finally {
  await engine.close();
}
