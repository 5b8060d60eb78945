import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PREVIEWS_URL } from '@framecap/shared/api/urls';
import { WireDecoder } from '@framecap/shared/wire/codec';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { boundsOf, is, solidPng } from '../../apps/desktop/src/engine/pipeline/testing/pictures.ts';
import { generatedScreen, until } from '../phone/index.ts';
import { type ContractRig, PNG, SIZE, type Source, STATUS_BAR } from './contract-rig.ts';

/** On no screen that these tests show. */
const MAGENTA = [255, 0, 255];
const timeOf = ({ timestamp }: { timestamp: string }) => Date.parse(timestamp);

/** What every source promises, whatever its screen shows. */
export function everySource(rig: ContractRig, source: Source): void {
  const screen = source === 'demo' ? { width: 720, height: 1600, statusBar: 64 } : { ...SIZE, statusBar: STATUS_BAR };

  test('numbers its frames from 0, stops at the limit, and tells each step', async () => {
    const frames = await rig.run(source, {}, 4);
    const { sessionId } = frames[0];
    const size = { width: screen.width, height: screen.height };
    expect(frames).toMatchObject([0, 1, 2, 3].map((frameNumber) => ({ frameNumber, trigger: 'interval', ...size })));
    expect(frames[0]).toMatchObject({ changePercent: 100, black: false });
    expect(await sharp(await rig.image(frames[3])).metadata()).toMatchObject({ format: 'jpeg', ...size });
    expect(await rig.session(sessionId)).toMatchObject({
      source,
      state: 'completed',
      stopReason: 'limit',
      screen: size,
    });
    await until('the last event', () => rig.eventsOf('onCaptureStop', sessionId).length > 0);
    expect(rig.eventsOf('onCaptureStart', sessionId)).toHaveLength(1);
    expect(rig.eventsOf('onFrameCaptured', sessionId).map(timeOf)).toEqual(frames.map(timeOf));
    expect(rig.eventsOf('onCaptureStop', sessionId)).toMatchObject([{ totalFrames: 4, reason: 'limit' }]);
  });

  test('accounts for every tick of a time limit, as a frame or in a gap', async () => {
    const frames = await rig.run(source, { capture: { interval: 250, limit: { duration: 1500 } } });
    const { gaps } = await rig.timeline(frames[0].sessionId);
    expect(frames.length + gaps.reduce((sum, gap) => sum + gap.skippedTicks, 0)).toBe(6);
  });

  test('takes nothing while paused but a still, and records the pause', async () => {
    const sessionId = await rig.start(rig.request(source, { capture: { interval: 100 } }));
    await rig.api.captures.pause({ sessionId });
    await rig.reaches(sessionId, 'paused');
    const still = await rig.api.captures.still({ serial: rig.serialOf(source) });
    await rig.api.captures.resume({ sessionId });
    await rig.moreFrames(sessionId);
    expect(await rig.stop(sessionId)).toMatchObject({ state: 'completed', stopReason: 'user' });
    const pauses = (await rig.timeline(sessionId)).gaps.filter(({ reason }) => reason === 'paused');
    const within = (await rig.frames(sessionId)).filter(
      ({ timestamp }) => timestamp > pauses[0].from && timestamp < pauses[0].to,
    );
    expect([pauses.length, still.trigger, within.map(({ frameNumber }) => frameNumber)]).toEqual([
      1,
      'manual',
      [still.frameNumber],
    ]);
  });

  test('forces frames at maxInterval, reports its polls, and stores a repeat once', async () => {
    const changeDetection = { threshold: 100, minInterval: 100, maxInterval: 300 };
    // The top left corner of each screen here stays as it is.
    const image = { region: { x: 0, y: 0, width: 8, height: 8, unit: 'pixels' as const } };
    const frames = await rig.run(source, { capture: { mode: 'change-detection', changeDetection }, image }, 3);
    expect(frames.map(({ trigger }) => trigger)).toEqual(['first', 'max-interval', 'max-interval']);
    expect(new Set(frames.map(({ file }) => file)).size).toBe(1);
    const polls = rig.eventsOf('onChangeDetected', frames[0].sessionId);
    expect(polls.slice(0, 2)).toMatchObject([
      { changePercent: 100, threshold: 100, captured: true },
      { changePercent: 0 },
    ]);
  });

  test('crops, cuts the status bar, scales and draws, and goes on without an overlay that fails', async () => {
    const mark = join(rig.sandbox.root, 'mark.png');
    writeFileSync(mark, await solidPng({ width: 12, height: 8 }, MAGENTA));
    const frames = await rig.run(
      source,
      {
        image: {
          ...PNG,
          region: { x: 0, y: 0, width: 200, height: 300, unit: 'pixels' },
          excludeStatusBar: true,
          scaleResolution: 0.5,
        },
        overlays: [
          { type: 'image', source: 'no_such_image', position: 'center' },
          { type: 'image', source: mark, position: 'top-right' },
          { type: 'text', content: '{frameNumber}', position: 'bottom-left' },
        ],
      },
      2,
    );
    const frame = await rig.pixels(frames[1]);
    expect([frame.width, frame.height]).toEqual([100, (300 - screen.statusBar) / 2]);
    expect(boundsOf(frame, is(MAGENTA))).toEqual({ x: 78, y: 10, width: 12, height: 8 });
    expect(frames[1].sha256).not.toBe(frames[0].sha256);
    expect(rig.eventsOf('onOverlayError', frames[0].sessionId)).toMatchObject([
      { overlayIndex: 0, overlayType: 'image', message: expect.stringContaining('no_such_image') },
    ]);
  });

  test('sends previews between rare frames, and stores none', async () => {
    const watching = new AbortController();
    const previews = await rig.engine.fetch(PREVIEWS_URL, { signal: watching.signal });
    const sessionId = await rig.start(rig.request(source, { capture: { interval: 60_000 } }));
    await rig.phone.show(generatedScreen(1, SIZE));
    const decoder = new WireDecoder();
    let preview: Uint8Array | undefined;
    for await (const chunk of previews.body) {
      preview = [...decoder.push(chunk)].find(({ header }) => header.frameNumber === null)?.body;
      if (preview) break;
    }
    watching.abort();
    expect(await sharp(preview).metadata()).toMatchObject({ format: 'jpeg', height: Math.min(960, screen.height) });
    expect((await rig.stop(sessionId)).frameCount).toBe(1);
  });

  test('refuses a region outside the screen, and leaves no session', async () => {
    const before = await rig.api.sessions.list();
    const image = { region: { x: 5000, y: 0, width: 10, height: 10, unit: 'pixels' as const } };
    await expect(rig.api.captures.start(rig.request(source, { image }))).rejects.toMatchObject({
      code: 'INVALID_OPTIONS',
    });
    expect(await rig.api.sessions.list()).toHaveLength(before.length);
  });

  test('says before the start what it will not apply', async () => {
    const { notices } = await rig.api.captures.plan(rig.request(source, { notification: { title: 'Hello' } }));
    expect(notices).toEqual(source === 'agent' ? [] : [expect.stringContaining('notification.title')]);
  });
}
