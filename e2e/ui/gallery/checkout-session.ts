import type { LogLine } from '@framecap/shared/model/context';
import sharp from 'sharp';
import type { Library } from '../../../apps/desktop/src/engine/library/library.ts';
import { Recorder, START } from '../../../apps/desktop/src/engine/library/testing/recorder.ts';

export const SIZE = { width: 720, height: 1520 };
export const HOSTILE_TEXT = '<img src=x onerror=alert(1)> "OR" *';

export const phoneNamed = (model: string) => ({
  serial: model,
  hardwareId: model,
  model,
  androidVersion: '15',
  sdk: 35,
  build: 'AP3A.241005.015',
});

/** One colour, with another over the top quarter. */
export function paintScreen(background: string, top = background): Promise<Buffer> {
  const band = { create: { width: SIZE.width, height: SIZE.height / 4, channels: 3 as const, background: top } };
  return sharp({ create: { ...SIZE, channels: 3, background } })
    .composite([{ input: band, gravity: 'north' }])
    .png()
    .toBuffer();
}

/**
 * 24 frames, a second apart, of four screens:
 *
 *   frames   0-5    6-11   (paused)   12-17   (screen off)   18-21   22      23
 *   seconds  0-5    6-11    12-22     22-27      27-37       38-41   42      43
 *   screen   home   cart              home                   mail    black   mail
 *
 * The cart differs from home in a quarter of its pixels. Frame 7 is starred, frame 9 has a note, and the shop crashes
 * while frame 16 is shown.
 */
export async function recordCheckout(library: Library): Promise<string> {
  const [home, cart, mail, black] = await Promise.all([
    paintScreen('#dde4f0'),
    paintScreen('#dde4f0', '#1b7f4b'),
    paintScreen('#f2a65a'),
    paintScreen('#000000'),
  ]);
  const recorder = await Recorder.start(library, { name: 'Checkout', phone: phoneNamed('Pixel 8') });
  const at = (seconds: number) => START + seconds * 1000;
  const instant = (seconds: number) => new Date(at(seconds)).toISOString();
  const show = async (image: Buffer, from: number, count: number, changePercent: number) => {
    for (let step = 0; step < count; step++) {
      const fields = { ...SIZE, format: 'png' as const, time: at(from + step), black: image === black };
      await recorder.frame(step ? undefined : image, { ...fields, changePercent: step ? 0 : changePercent });
    }
  };
  const line = (seconds: number, level: LogLine['level'], message: string, incident: LogLine['incident'] = null) => ({
    timestamp: instant(seconds),
    level,
    tag: 'Shop',
    pid: 1,
    message,
    incident,
  });

  recorder.writer.addAppSwitch({
    timestamp: instant(0),
    app: 'com.example.shop',
    activity: '.Cart',
    appVersion: '4.2',
  });
  await show(home, 0, 6, 100);
  await show(cart, 6, 6, 25);
  await recorder.record({ type: 'paused', reason: 'paused', time: at(12) });
  await recorder.record({ type: 'resumed', time: at(22) });
  await show(home, 22, 6, 25);
  await recorder.record({ type: 'gap', reason: 'screen-off', from: at(27), time: at(37), skippedTicks: 10 });
  recorder.writer.addAppSwitch({
    timestamp: instant(37),
    app: 'com.example.mail',
    activity: '.Inbox',
    appVersion: '1',
  });
  await show(mail, 38, 4, 100);
  await show(black, 42, 1, 100);
  await show(mail, 43, 1, 100);
  recorder.writer.addLogLines([
    line(1.5, 'D', 'catalogue loaded'),
    line(6.5, 'I', HOSTILE_TEXT),
    line(8.5, 'W', 'coupon service is slow'),
    line(26.5, 'E', 'FATAL EXCEPTION: main', 'crash'),
  ]);
  await recorder.stop();
  library.updateFrame(recorder.id, 7, { starred: true });
  library.updateFrame(recorder.id, 9, { note: 'total is wrong' });
  library.updateSession(recorder.id, { tags: ['bug'] });
  return recorder.id;
}

/** Two frames of the cart, a day later on another phone, which was then locked. */
export async function recordRetest(library: Library): Promise<string> {
  const recorder = await Recorder.start(
    library,
    { name: 'Retest', phone: phoneNamed('Galaxy S24') },
    START + 86_400_000,
  );
  await recorder.frame(await paintScreen('#dde4f0', '#1b7f4b'), { ...SIZE, format: 'png' });
  await recorder.frame(undefined, { ...SIZE, format: 'png' });
  await recorder.record({ type: 'stopped', reason: 'locked' });
  await recorder.writer.close();
  return recorder.id;
}
