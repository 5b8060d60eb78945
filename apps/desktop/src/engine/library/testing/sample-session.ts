import sharp from 'sharp';
import type { OpenLibrary } from '../open-library.ts';
import { Recorder, START } from './recorder.ts';

const SIZE = { width: 36, height: 76 };

/** The instant so many seconds into a recorded session. */
export const at = (seconds: number): string => new Date(START + seconds * 1000).toISOString();

export function plainImage(background: string, format: 'jpeg' | 'png' = 'png', size = SIZE): Promise<Buffer> {
  return sharp({ create: { ...size, channels: 3, background } })
    .toFormat(format)
    .toBuffer();
}

/**
 * A session with some of everything. Its frames are 0 (black), 1 and 2 (red, one file), 4 (green, a JPEG) and
 * 5 (red again). Frame 3 was erased.
 */
export async function recordSampleSession(library: OpenLibrary): Promise<string> {
  const phone = { serial: 'A1', hardwareId: 'A1', model: 'Test phone', androidVersion: '15', sdk: 35, build: 'TEST.1' };
  const recorder = await Recorder.start(library, { phone, rejoin: { logcat: true } });
  const { id, writer } = recorder;
  const png = { ...SIZE, format: 'png' } as const;
  writer.setClockOffset(-250);
  writer.addAppSwitch({ timestamp: at(1.5), app: 'com.example.shop', activity: '.Cart', appVersion: '2.1' });
  await recorder.frame(await plainImage('black'), { ...png, black: true, changePercent: 100 });
  await recorder.frame(await plainImage('red'), png);
  await recorder.frame(undefined, png);
  await recorder.record({ type: 'paused', reason: 'paused' });
  await recorder.record({ type: 'resumed', time: START + 10_000 });
  await recorder.frame(await plainImage('blue'), png);
  await recorder.record({
    type: 'gap',
    from: START + 11_500,
    time: START + 15_000,
    reason: 'screen-off',
    skippedTicks: 3,
  });
  await recorder.record({ type: 'storageWarning', availableSpace: 5, threshold: 10 });
  await recorder.frame(await plainImage('green', 'jpeg'), { ...SIZE, trigger: 'manual' });
  await recorder.frame(await plainImage('red'), png);
  writer.addAppSwitch({ timestamp: at(17.5), app: null, activity: null, appVersion: null });
  writer.addLogLines([
    { timestamp: at(2.5), level: 'I', tag: 'Cart', pid: 7, message: 'Total: 12,50 €', incident: null },
    {
      timestamp: at(17.2),
      level: 'E',
      tag: 'AndroidRuntime',
      pid: 7,
      message: 'FATAL EXCEPTION: main',
      incident: 'crash',
    },
  ]);
  await recorder.stop();
  library.updateSession(id, { name: 'Café checkout', tags: ['regression', 'payments'], note: 'Second\nattempt' });
  library.updateFrame(id, 4, { starred: true, note: 'The total is wrong' });
  await library.deleteFrames(id, { ranges: [[3, 3]] });
  return id;
}
