import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { EngineEvent } from '@framecap/shared/model/events';
import { exportRequestSchema, type Transfer } from '@framecap/shared/model/transfer';
import { parseOptions } from '@framecap/shared/options/check-options';
import sharp from 'sharp';
import { expect, onTestFinished } from 'vitest';
import { openLibrary } from '../../library/open-library.ts';
import { Channel } from '../../runtime/channel.ts';
import { Transfers } from '../transfers.ts';

export const START = Date.parse('2024-01-15T10:30:00.000Z');
export const at = (offset: number) => new Date(START + offset).toISOString();
export const COLORS = ['#ff0000', '#00ff00', '#00ff00', '#0000ff', '#ffff00'];
export const OFFSETS = [0, 1000, 2000, 9000, 30_250];
export const NOTE = '=1+1, "café"\n<script>alert(1)</script>;@cmd';

export const solid = (background: string, width = 40, height = 80) =>
  sharp({ create: { width, height, channels: 3, background } });

/** An empty library, its transfers, and a folder beside it; all removed after the test. */
export async function openWorkshop() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'framecap-transfers-')));
  const quiet = () => {};
  const surroundings = {
    events: new Channel<EngineEvent>(),
    log: { info: quiet, warn: quiet, error: quiet },
    env: {},
    home: root,
  };
  const library = await openLibrary(join(root, 'library'), surroundings);
  const transfers = new Transfers(library, surroundings);
  onTestFinished(async () => {
    await transfers.close();
    await library.close();
    rmSync(root, { recursive: true });
  });
  const ended = async ({ id }: Transfer) => {
    await expect.poll(() => transfers.get(id).state, { timeout: 20_000, interval: 5 }).not.toBe('running');
    return transfers.get(id);
  };
  const startExport = (sessionId: string, name: string, more = {}) =>
    transfers.startExport(exportRequestSchema.parse({ sessionId, target: join(root, name), ...more }));
  return {
    root,
    library,
    transfers,
    startExport,
    exportTo: async (...args: Parameters<typeof startExport>) => ended(await startExport(...args)),
    importFrom: async (path: string) => ended(await transfers.startImport(path)),
    read: (...path: string[]) => readFileSync(join(root, ...path), 'utf8'),
  };
}

/** Five frames, with a repeat, a pause, a gap, two apps, a crash, a star and an awkward note. */
export async function addSampleSession(library: Awaited<ReturnType<typeof openLibrary>>, options = {}) {
  const id = randomUUID();
  const phone = {
    serial: 'S1',
    hardwareId: 'S1',
    model: 'Test phone',
    androidVersion: '15',
    sdk: 35,
    build: 'AP4A.250105',
  };
  const writer = await library.createSession({
    id,
    name: 'Café <b>checkout</b>',
    source: 'demo',
    phone,
    options: parseOptions(options),
  });
  let seq = 0;
  const add = (offset: number, record, body?: Buffer) =>
    writer.append({ sessionId: id, seq: ++seq, time: START + offset, ...record }, body);
  const frame = {
    type: 'frame',
    width: 40,
    height: 80,
    format: 'png',
    trigger: 'interval',
    black: false,
    repeat: false,
  };
  await add(0, { type: 'started', screen: { width: 40, height: 80, density: 16 } });
  for (const [frameNumber, offset] of OFFSETS.entries()) {
    if (frameNumber === 3) {
      await add(2500, { type: 'paused', reason: 'paused' });
      await add(8500, { type: 'resumed' });
    }
    if (frameNumber === 4)
      await add(30_000, { type: 'gap', from: START + 10_000, reason: 'screen-off', skippedTicks: 20 });
    await add(
      offset,
      { ...frame, frameNumber, changePercent: frameNumber === 2 ? 0 : 100 },
      await solid(COLORS[frameNumber]).png().toBuffer(),
    );
  }
  writer.setClockOffset(-250);
  writer.addAppSwitch({ timestamp: at(0), app: 'com.example.shop', activity: '.Cart', appVersion: '2.4.1' });
  writer.addAppSwitch({ timestamp: at(8900), app: 'com.example.pay', activity: '.Pay', appVersion: '7' });
  writer.addLogLines([
    { timestamp: at(500), level: 'I', tag: 'Cart', pid: 7, message: '<img src=x onerror=alert(1)>', incident: null },
    {
      timestamp: at(30_100),
      level: 'E',
      tag: 'AndroidRuntime',
      pid: 7,
      message: 'FATAL EXCEPTION: main',
      incident: 'crash',
    },
  ]);
  await add(31_000, { type: 'stopped', reason: 'limit' });
  await writer.close();
  library.updateFrame(id, 1, { starred: true, note: NOTE });
  library.updateSession(id, { tags: ['regression'], note: 'Seen twice' });
  return id;
}
