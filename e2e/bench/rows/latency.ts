import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { PREVIEWS_URL } from '@framecap/shared/api/urls';
import { WireDecoder } from '@framecap/shared/wire/codec';
import { chromium, type Page } from '@playwright/test';
import { percentile } from '../../../apps/desktop/src/cli/running/cadence.ts';
import { Rig } from '../../capture/rig.ts';
import { loadScreen, type Screen } from '../../phone/index.ts';
import { launchOptions } from '../../ui/browser.ts';
import type { BenchContext, BenchRow } from '../row.ts';

const OPTIONS = { capture: { interval: 100 } };
const WARM_UP_SECONDS = 10;
const SECONDS = 30;
const STARTS = 5;

interface Paint {
  tick: number;
  painted: number;
}

/** The real agent, adb, engine and interface, all on one clock. */
export async function run(context: BenchContext): Promise<BenchRow[]> {
  const screens = await Promise.all(context.screens.map(loadScreen));
  const rig = new Rig();
  await rig.open({ screen: screens[0], recordSpool: false, consent: 'hold', warm: true });
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${rig.engine.url}#/phone/${encodeURIComponent(rig.phone.serial)}`);
    await page.evaluate(recordPaints);
    const cold = await startAndTime(rig, page);
    await showInTurn(rig, screens, WARM_UP_SECONDS);
    await takePaints(page);
    const stolenBefore = stolenMilliseconds();
    const served = await serviceDelays(rig, () => showInTurn(rig, screens, SECONDS));
    const stolen = Math.round((stolenMilliseconds() - stolenBefore) / (SECONDS * 10));
    const delays = (await takePaints(page)).map(({ tick, painted }) => painted - tick);
    const starts = [];
    for (let count = 0; count < STARTS; count++) starts.push(await startAndTime(rig, page));
    const [p95, start] = [percentile(delays, 0.95), percentile(starts, 0.5)];
    return [
      {
        name: 'Tick to painted preview at 100 ms, p95',
        ...{ measured: p95, baseline: 70, unit: 'ms', target: 'At most 50 ms', met: p95 <= 50 },
        note: `Against the top of scrcpy's published 35–70 ms, not run here; median ${percentile(delays, 0.5)} ms, ${delays.length} paints in ${SECONDS} s`,
      },
      {
        name: 'Of that, until the engine serves the image, p95',
        ...{ measured: percentile(served, 0.95), baseline: 0, unit: 'ms', target: '', met: null },
        note: `Median ${percentile(served, 0.5)} ms; meanwhile the hypervisor took ${stolen}% of a core`,
      },
      {
        name: 'Consent given to first frame shown',
        ...{ measured: start, baseline: 1000, unit: 'ms', target: 'At most 500 ms', met: start <= 500 },
        note: `Against scrcpy's published 1 s, not run here; median of ${STARTS} in a warm JVM, whose first start took ${cold} ms`,
      },
    ];
  } finally {
    await browser.close();
    await rig.close();
  }
}

/** Runs in the page. An image counts as painted at the animation frame that shows it. */
function recordPaints(): void {
  window.paints = [];
  const note = ([{ target }]: MutationRecord[]) => {
    const tick = Number(target.dataset.time);
    requestAnimationFrame(() => window.paints.push({ tick, painted: Date.now() }));
  };
  new MutationObserver(note).observe(document.body, { subtree: true, attributeFilter: ['data-time'] });
}

/** From each tick until its image can be read from the engine, for as long as `work` runs. */
async function serviceDelays({ engine }: Rig, work: () => Promise<void>): Promise<number[]> {
  const delays: number[] = [];
  const decoder = new WireDecoder();
  const done = new AbortController();
  const write = (chunk: Uint8Array) => {
    for (const { header } of decoder.push(chunk)) delays.push(Date.now() - header.time);
  };
  const { body } = await engine.fetch(PREVIEWS_URL, { signal: done.signal });
  body.pipeTo(new WritableStream({ write })).catch(() => {});
  await work();
  done.abort();
  // The first is the newest image from before.
  return delays.slice(1);
}

/** How long a virtual machine's cores have been kept waiting. Only Linux tells. */
function stolenMilliseconds(): number {
  return process.platform === 'linux' ? 10 * Number(readFileSync('/proc/stat', 'utf8').split(/ +/)[8]) : 0;
}

const takePaints = (page: Page): Promise<Paint[]> => page.evaluate(() => window.paints.splice(0));

async function startAndTime(rig: Rig, page: Page): Promise<number> {
  await rig.stopAll();
  const { sessionId } = await rig.api.captures.start({ serial: rig.phone.serial, options: OPTIONS, wait: false });
  await rig.reaches(sessionId, 'awaiting-consent');
  // The person reads the dialog.
  await delay(1500);
  await takePaints(page);
  const givenAt = Date.now();
  await rig.phone.answerConsent(true);
  for (; ; await delay(100)) {
    const [first] = await takePaints(page);
    if (first) return first.painted - givenAt;
  }
}

/** A new screen for every tick, so that none is a repeat. */
async function showInTurn({ phone }: Rig, screens: Screen[], seconds: number): Promise<void> {
  const start = performance.now();
  for (let step = 1; step <= seconds * 10; step++) {
    await phone.show(screens[step % screens.length]);
    await delay(Math.max(0, start + step * 100 - performance.now()));
  }
}
