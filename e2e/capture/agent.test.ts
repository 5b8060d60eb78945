import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PREVIEWS_URL } from '@framecap/shared/api/urls';
import { WireDecoder } from '@framecap/shared/wire/codec';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { runCli, runCliJson } from '../harness/cli.ts';
import { createSandbox } from '../harness/sandbox.ts';
import { generatedScreen, loadScreen, type Screen, solidScreen, startPhone } from '../phone/index.ts';
import { NUMBERED, SMALL } from './rig.ts';
import { failedStart, leavingNothing, PATIENTLY, sharedRig } from './shared-rig.ts';

const rig = sharedRig({ warm: true });
const cli = (...args: string[]) => runCli(args, { env: rig.sandbox.env });
const installs = () => rig.phone.commands.filter((line) => line.includes('pm install')).length;

afterEach(async () => {
  Object.assign(rig.phone.state, { appOps: 'honoured', refusesShellServices: false });
  await rig.phone.change({ consent: 'give', projectMedia: 'ignore', screen: generatedScreen(0, SMALL) });
});

function redAndBlue(): Screen {
  const screen = solidScreen([255, 0, 0], { width: 256, height: 512 });
  for (let row = 0; row < 512; row++) screen.pixels.fill(Buffer.of(0, 0, 255, 255), row * 1024 + 512, (row + 1) * 1024);
  return screen;
}

describe('a capture through the agent', () => {
  test('installs the agent once, and goes through every state and event', async () => {
    const sessionId = await rig.start();
    expect(await rig.api.captures.pause({ sessionId })).toMatchObject({ state: 'paused', pauseReason: 'paused' });
    const marked = await rig.api.captures.mark({ sessionId, starred: true, note: 'step 3: checkout' });
    expect(marked).toMatchObject({ trigger: 'manual', starred: true, note: 'step 3: checkout' });
    expect(await rig.api.captures.resume({ sessionId })).toMatchObject({ state: 'capturing' });
    await rig.moreFrames(sessionId);
    const frames = await rig.stopWithNothingLost(sessionId);

    await expect.poll(() => rig.eventsOf('captureRemoved', sessionId), PATIENTLY).toHaveLength(1);
    const states = rig.eventsOf('captureChanged', sessionId).map(({ capture }) => capture.state);
    expect(states.filter((state, index) => state !== states[index - 1]).join(' ')).toBe(
      'connecting installing connecting awaiting-consent capturing paused capturing stopping',
    );
    expect(rig.eventsOf('onFrameCaptured', sessionId).map(({ frameNumber }) => frameNumber)).toEqual([
      ...frames.keys(),
    ]);
    expect(rig.eventsOf('onCaptureStop', sessionId)).toMatchObject([{ totalFrames: frames.length, reason: 'user' }]);
    for (const type of ['onCaptureStart', 'onCapturePause', 'onCaptureResume'] as const) {
      expect(rig.eventsOf(type, sessionId)).toHaveLength(1);
    }
    expect(await rig.api.devices.agent({ serial: rig.phone.serial })).toMatchObject({
      installed: true,
      waitingFrames: 0,
    });

    await rig.stop(await rig.start());
    expect(installs()).toBe(1);
  });

  test.each([
    ['a full-size screen', () => generatedScreen(7, { width: 1080, height: 2280 })],
    ['a red and blue screen', redAndBlue],
    ['a screen whose rows need padding', () => generatedScreen(8, { width: 333, height: 701 })],
  ])('gives %s pixel for pixel as PNG', async (_, make) => {
    const screen = make();
    await rig.phone.show(screen);
    const options = { capture: { interval: 100, limit: { frames: 2 } }, image: { format: 'png' } };
    const sessionId = await rig.start({ options });
    expect(await rig.ended(sessionId)).toMatchObject({ frameCount: 2, stopReason: 'limit', source: 'agent' });
    for (const frame of await rig.frames(sessionId)) {
      const { pixels, width, height } = await loadScreen(await rig.image(frame));
      expect([width, height, pixels.equals(screen.pixels)]).toEqual([screen.width, screen.height, true]);
    }
  });

  test('reports each poll in change detection, and an overlay that fails once', async () => {
    const sessionId = await rig.start({
      options: {
        capture: { mode: 'change-detection', changeDetection: { minInterval: 100 } },
        overlays: [{ type: 'image', source: 'file:///sdcard/missing.png', position: 'center' }],
      },
    });
    await rig.phone.show(generatedScreen(1, SMALL));
    const polls = () => rig.eventsOf('onChangeDetected', sessionId);
    await expect
      .poll(polls, PATIENTLY)
      .toContainEqual(expect.objectContaining({ captured: false, changePercent: 0, threshold: 10 }));
    await expect.poll(() => rig.session(sessionId), PATIENTLY).toMatchObject({ frameCount: 2 });
    await rig.stop(sessionId);
    expect(polls().some(({ captured, changePercent }) => captured && changePercent > 50 && changePercent < 100)).toBe(
      true,
    );
    expect(rig.eventsOf('onOverlayError', sessionId)).toMatchObject([{ overlayIndex: 0, overlayType: 'image' }]);
  });

  test('has a live preview at a 60 s interval, which is not stored', async () => {
    const sessionId = await rig.start({ options: { capture: { interval: 60_000 } } });
    const { body } = await rig.engine.fetch(PREVIEWS_URL);
    const decoder = new WireDecoder();
    const seen = [];
    for await (const chunk of body as AsyncIterable<Uint8Array>) {
      seen.push(...[...decoder.push(chunk)].map(({ header }) => header.frameNumber));
      if (seen.length > 1) break;
      await rig.phone.show(generatedScreen(1, SMALL));
    }
    expect(seen.slice(0, 2)).toEqual([0, null]);
    expect(await rig.stop(sessionId)).toMatchObject({ frameCount: 1 });
  });

  test("follows the notification's buttons", async () => {
    const sessionId = await rig.start({ options: { ...NUMBERED, notification: { showPauseAction: true } } });
    await rig.phone.pressNotificationAction('Pause');
    await rig.reaches(sessionId, 'paused');
    await rig.phone.pressNotificationAction('Resume');
    await rig.reaches(sessionId, 'capturing');
    await rig.phone.pressNotificationAction('Stop');
    expect(await rig.ended(sessionId)).toMatchObject({ state: 'completed', stopReason: 'phone' });
  });

  test('starts on a phone that refuses services from the shell', async () => {
    rig.phone.state.refusesShellServices = true;
    await rig.stopWithNothingLost(await rig.start());
  });

  test('is not held up by a slow phone beside it', async () => {
    const slow = await startPhone({ adb: rig.adb, screen: generatedScreen(3, SMALL) });
    onTestFinished(() => slow.close());
    await rig.listed(slow);
    const slowId = await rig.start({ serial: slow.serial, source: 'screencap' });
    slow.state.screencap.delay = 12_000;
    const ids = await Promise.all([rig.start(), rig.start({ serial: 'demo' })]);
    const stuckAt = (await rig.session(slowId)).frameCount;
    await Promise.all(ids.map((sessionId) => rig.moreFrames(sessionId, 10)));
    expect((await rig.session(slowId)).frameCount).toBeLessThanOrEqual(stuckAt + 2);
    slow.state.screencap.delay = 0;
    await rig.stopWithNothingLost(ids[0]);
    await slow.link.unplug();
    await rig.stopAll();
  });
});

describe('bad input gives one message, its exit code, and no session', () => {
  test('invalid options', async () => {
    const file = join(rig.sandbox.root, 'bad.json');
    writeFileSync(file, '{"capture": {"interval": 5}}');
    const result = await leavingNothing(rig, () => cli('capture', '--options', file));
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(/capture\.interval.*100/) });
  });

  test('a region outside the screen, which only the phone can tell', async () => {
    const options = { image: { region: { x: 5000, y: 0, width: 10, height: 10, unit: 'pixels' } } };
    expect(await failedStart(rig, { options })).toMatchObject({ code: 'INVALID_OPTIONS' });
  });

  test('an unknown phone', async () => {
    const result = await leavingNothing(rig, () => cli('capture', '--device', 'no such phone'));
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`"no such phone". Connected: ${rig.phone.serial}`),
    });
  });

  test('refused consent', async () => {
    await rig.phone.setConsent('refuse');
    const result = await leavingNothing(rig, () => cli('capture'));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/refused|declined|not allowed/i) });
  });

  test('consent that never comes, whose dialog is then taken away', async () => {
    await rig.phone.setConsent('hold');
    expect(await failedStart(rig, { consentTimeout: 1000 })).toMatchObject({
      code: 'TIMEOUT',
      message: expect.stringMatching(/accept the dialog/),
    });
    await expect.poll(() => rig.phone.inspect(), PATIENTLY).toMatchObject({ askingConsent: false, projecting: false });
  });

  test('the command waits for consent only as long as it is told to', async () => {
    await rig.phone.setConsent('hold');
    const result = await leavingNothing(rig, () => cli('capture', '--consent-timeout', '2'));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('within 2 seconds') });
    await expect.poll(() => rig.phone.inspect(), PATIENTLY).toMatchObject({ askingConsent: false });
  });

  test('a start that is stopped while it waits for consent', async () => {
    await rig.phone.setConsent('hold');
    await leavingNothing(rig, async () => {
      const { sessionId } = await rig.api.captures.start({ wait: false });
      await rig.reaches(sessionId, 'awaiting-consent');
      expect((await rig.capture(sessionId))?.consentDeadline).not.toBeNull();
      expect(await rig.stop(sessionId)).toBeNull();
    });
  });

  test('two starts at the same moment, of which one runs', async () => {
    const starts = await Promise.allSettled([rig.start(), rig.start()]);
    expect(starts.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { code: 'ALREADY_CAPTURING' } },
    ]);
    expect(await rig.api.captures.list()).toHaveLength(1);
  });

  test('a request that is dropped while it waits for consent', async () => {
    await rig.phone.setConsent('hold');
    await leavingNothing(rig, async () => {
      const request = new AbortController();
      const starting = rig.api.captures.start({}, request);
      await rig.phone.agent.waitFor('the dialog', ({ askingConsent }) => askingConsent);
      request.abort();
      await expect(starting).rejects.toThrow();
    });
  });

  test('a second start on a busy phone, from this library or another', async () => {
    const sessionId = await rig.start({ name: 'First' });
    const result = await leavingNothing(rig, () => cli('capture'));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/already capturing "First".*Stop/) });

    const other = createSandbox(rig.adb.env);
    onTestFinished(other.remove);
    expect(await runCli(['capture'], other)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/another library/),
    });
    expect(await runCliJson(['sessions'], other)).toEqual([]);
    await rig.stopWithNothingLost(sessionId);
  });

  test('an unwritable library', async () => {
    const file = join(rig.sandbox.root, 'a file');
    writeFileSync(file, '');
    const result = await cli('capture', '--library', join(file, 'library'));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/^[^\n]*a file[^\n]*\n$/) });
  });
});

describe('unattended', () => {
  test('needs no tap, shows the notification, and restores the app-op', async () => {
    await rig.phone.change({ consent: 'hold', projectMedia: 'deny' });
    const sessionId = await rig.start({ unattended: true });
    expect((await rig.phone.inspect()).notifications).toContainEqual(
      expect.objectContaining({ title: 'Screen Capture Active' }),
    );
    await rig.stop(sessionId);
    await expect.poll(() => rig.phone.state.projectMedia, PATIENTLY).toBe('deny');
  });

  test.each(['ignored', 'throwing'] as const)('falls back to the dialog where the app-op is %s', async (appOps) => {
    await rig.phone.change({ consent: 'hold', appOps });
    const [sessionId] = await Promise.all([rig.start({ unattended: true }), rig.phone.answerConsent(true)]);
    expect((await rig.capture(sessionId))?.notices).toContainEqual(expect.stringMatching(/asks for consent/));
  });

  test('restores the app-op after a start that fails', async () => {
    const before = rig.phone.state.projectMedia;
    const options = { image: { region: { x: 5000, y: 0, width: 10, height: 10, unit: 'pixels' } } };
    rig.phone.commands.length = 0;
    await failedStart(rig, { options, unattended: true });
    expect(rig.phone.commands).toContainEqual(expect.stringContaining("PROJECT_MEDIA 'allow'"));
    expect(rig.phone.state.projectMedia).toBe(before);
  });

  test('restores the app-op after the engine was killed', async () => {
    const sessionId = await rig.start({ unattended: true });
    await rig.engine.kill();
    await rig.phone.pressNotificationAction('Stop');
    expect(rig.phone.state.projectMedia).toBe('allow');
    await rig.startEngine();
    await rig.ended(sessionId);
    expect(rig.phone.state.projectMedia).toBe('ignore');
  });
});
