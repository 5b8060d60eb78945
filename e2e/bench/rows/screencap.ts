import { setTimeout as delay } from 'node:timers/promises';
import { Rig } from '../../capture/rig.ts';
import { loadScreen, type Screen } from '../../phone/index.ts';
import type { BenchContext, BenchRow } from '../row.ts';

const SECONDS = 10;
/** What `screencap` is reported to take on a phone before it has any pixels. */
const PHONE_DELAY_MS = 250;

const FAST = Number.POSITIVE_INFINITY;
/** No capture runs faster, as the shortest interval is 100 ms. */
const TOP_RATE = 10;

const CASES = [
  {
    name: `Screencap, on a phone that takes ${PHONE_DELAY_MS} ms`,
    bytesPerSecond: FAST,
    wait: PHONE_DELAY_MS,
    least: 2,
  },
  { name: 'Screencap, on a phone that answers at once', bytesPerSecond: FAST, wait: 0, least: 2 },
  { name: 'Screencap, at once but over 30 MB/s', bytesPerSecond: 30e6, wait: 0, least: 1 },
];

/** Frames stored a second at the shortest interval, against PNGs fetched a second and thrown away. */
export async function run({ screens }: BenchContext): Promise<BenchRow[]> {
  const loaded = await Promise.all(screens.map(loadScreen));
  const shown = loaded.filter(({ width, height }) => width === loaded[0].width && height === loaded[0].height);
  const rig = new Rig();
  await rig.open({ screen: shown[0], recordSpool: false });
  showAnotherAtEachLook(rig, shown);
  try {
    const rows: BenchRow[] = [];
    for (const { name, bytesPerSecond, wait, least } of CASES) {
      rig.phone.link.bytesPerSecond = bytesPerSecond;
      rig.phone.state.screencap.delay = wait;
      const baseline = await loopRate(rig);
      const measured = await sourceRate(rig);
      const target = least === 1 ? 'Never slower' : `At least ${least}× its rate`;
      const bound =
        least * baseline > TOP_RATE ? `; the shortest interval bounds the source at ${TOP_RATE} a second` : '';
      const note = `Against a loop of \`adb exec-out screencap -p\`, with no two screens in a row alike${bound}`;
      rows.push({ name, measured, baseline, unit: 'frames/s', target, met: measured >= least * baseline, note });
    }
    return rows;
  } finally {
    await rig.close();
  }
}

/** A still screen would cost the source next to nothing. */
function showAnotherAtEachLook({ phone }: Rig, screens: Screen[]): void {
  const looks = () => phone.commands.filter((line) => line.includes('screencap')).length;
  Object.defineProperty(phone.state, 'screen', { get: () => screens[looks() % screens.length] });
}

async function loopRate({ adb, phone }: Rig): Promise<number> {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < SECONDS * 1000; count++) {
    await adb.runForBytes('-s', phone.serial, 'exec-out', 'screencap', '-p');
  }
  return (count * 1000) / (performance.now() - start);
}

async function sourceRate(rig: Rig): Promise<number> {
  const sessionId = await rig.start({ source: 'screencap', options: { capture: { interval: 100 } } });
  const [before, start] = [await rig.session(sessionId), performance.now()];
  await delay(SECONDS * 1000);
  const [after, end] = [await rig.session(sessionId), performance.now()];
  await rig.stop(sessionId);
  return ((after.frameCount - before.frameCount) * 1000) / (end - start);
}
