import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { NUMBERED, Rig } from '../../capture/rig.ts';
import { loadScreen } from '../../phone/index.ts';
import type { BenchContext, BenchRow } from '../row.ts';

const UNPLUGGED_SECONDS = 60;

/** The real agent captures with its cable out; the clock runs from the phone's return until the last frame is durable. */
export async function run({ screens }: BenchContext): Promise<BenchRow[]> {
  const rig = new Rig();
  await rig.open({ screen: await loadScreen(screens[0]), recordSpool: false });
  try {
    const sessionId = await rig.start({ options: NUMBERED });
    await rig.phone.link.unplug();
    await delay(UNPLUGGED_SECONDS * 1000);
    const before = await rig.session(sessionId);
    const returnedAt = new Date().toISOString();
    await rig.phone.link.plug();
    const start = performance.now();
    while ((rig.eventsOf('onFrameCaptured', sessionId).at(-1)?.timestamp ?? '') < returnedAt) await delay(5);
    const seconds = (performance.now() - start) / 1000;
    const backlog = rig
      .eventsOf('onFrameCaptured', sessionId)
      .slice(before.frameCount)
      .filter(({ timestamp }) => timestamp < returnedAt);
    await rig.stop(sessionId);

    const bytes = backlog.reduce((sum, { fileSize }) => sum + fileSize, 0);
    const measured = backlog.length / seconds;
    const baseline = backlog.length / (await bareSeconds(rig, bytes));
    const note = `Against \`adb exec-out cat\` of as many bytes; ${backlog.length} frames of ${Math.round(bytes / backlog.length / 1000)} KB, reconnection included`;
    return [
      {
        name: 'Catching up a backlog through adb',
        measured,
        baseline,
        unit: 'frames/s',
        target: 'At least 300 frames/s',
        met: measured >= 300,
        note,
      },
    ];
  } finally {
    await rig.close();
  }
}

async function bareSeconds({ phone, adb }: Rig, bytes: number): Promise<number> {
  const path = '/data/local/tmp/backlog';
  phone.writeFile(path, Buffer.alloc(bytes));
  const start = performance.now();
  const cat = spawn('adb', ['-s', phone.serial, 'exec-out', 'cat', path], { env: { ...process.env, ...adb.env } });
  let received = 0;
  cat.stdout.on('data', (chunk) => {
    received += chunk.length;
  });
  await once(cat, 'close');
  if (received !== bytes) throw new Error(`adb carried ${received} of ${bytes} bytes`);
  return (performance.now() - start) / 1000;
}
