import { createHash } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { apkFile } from '../../../scripts/agent/paths.ts';
import { type AdbServer, generatedScreen, loadScreen, type Phone, startAdbServer, startPhone } from '../index.ts';
import { BareClient } from './client.ts';

const LOSSLESS = { capture: { interval: 100 }, image: { format: 'png' } };
const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

let adb: AdbServer;
beforeAll(async () => {
  adb = await startAdbServer();
});
afterAll(() => adb.close());

/** The nth image that is not a repeat must be the phone's screen, pixel for pixel. */
async function expectImage(client: BareClient, phone: Phone, index: number): Promise<void> {
  const images = () => client.messages.filter(({ header }) => header.type === 'frame' && !header.repeat);
  const { body } = await client.next('frame', (frame) => images()[index] === frame);
  const [{ pixels, ...size }, { pixels: shown, ...shownSize }] = [await loadScreen(body), phone.state.screen];
  expect({ ...size, pixels: sha256(pixels) }).toEqual({ ...shownSize, pixels: sha256(shown) });
}

describe.each([26, 29, 35])('the real agent on SDK %i', (sdk) => {
  test('is installed, and captures exactly what is shown, padded or not, and after a rotation', async () => {
    const phone = await startPhone({ adb, sdk, screen: generatedScreen(1, { width: 333, height: 700 }) });
    try {
      expect(await adb.run('-s', phone.serial, 'install', apkFile)).toContain('Success');
      const client = await BareClient.connect(adb, phone);
      await client.start(LOSSLESS);
      await expectImage(client, phone, 0);
      await phone.show(generatedScreen(2, phone.state.screen));
      await expectImage(client, phone, 1);

      await phone.show(generatedScreen(3, { width: 640, height: 384 }));
      const { body } = await client.next('frame', ({ header }) => header.width === 640);
      expect(sha256((await loadScreen(body)).pixels)).toBe(sha256(phone.state.screen.pixels));
      expect(await phone.inspect()).toMatchObject({ projecting: true, virtualDisplays: 1 });
      expect(phone.agent.crashes).toEqual([]);
    } finally {
      await phone.close();
    }
  });
});

describe('the controls', () => {
  let phone: Phone;
  let client: BareClient;
  beforeAll(async () => {
    phone = await startPhone({ adb, agentInstalled: true, recordSpool: true });
    client = await BareClient.connect(adb, phone);
  });
  afterAll(() => phone.close());

  const record = async (type: string, sessionId: string) =>
    (await client.next(type, ({ header }) => header.sessionId === sessionId)).header;

  test('the shell cannot start what the manifest does not export', async () => {
    const line = 'am start-foreground-service -n dev.framecap.agent/.capture.CaptureService';
    await expect(adb.run('shell', line)).rejects.toThrow('not exported');
  });

  test('a held consent can be refused', async () => {
    await phone.setConsent('hold');
    const sessionId = await client.start({});
    await phone.answerConsent(false);
    expect(await record('startFailed', sessionId)).toMatchObject({ code: 'PERMISSION_DENIED' });
    await phone.setConsent('give');
  });

  test('the agent sees the clock and the disk', async () => {
    await phone.jumpClock(-86_400_000);
    await phone.setFreeBytes(5e9);
    const { clock, freeBytes } = await client.request('status');
    expect(freeBytes).toBe(5e9);
    expect(Math.round((Date.now() - Number(clock)) / 3_600_000)).toBe(24);
  });

  test('a secure window is black, a dark screen is a gap, and the lock ends the capture', async () => {
    const sessionId = await client.start(LOSSLESS);
    await record('frame', sessionId);
    await phone.setSecure(true);
    await client.next('frame', ({ header }) => header.black === true);
    await phone.setSecure(false);
    await phone.setScreenOn(false);
    await client.next('hindrance', ({ header }) => header.reason === 'screen-off');
    await phone.setScreenOn(true);
    await phone.lock();
    expect(await record('stopped', sessionId)).toMatchObject({ reason: 'locked' });
    await phone.unlock();
  });

  test("the notification's actions reach the agent", async () => {
    const sessionId = await client.start({});
    await record('frame', sessionId);
    await phone.pressNotificationAction('Stop');
    expect(await record('stopped', sessionId)).toMatchObject({ reason: 'phone' });
  });

  test('a service that is out of time ends, and an activity brings it back', async () => {
    await phone.agent.waitFor('the link alone', ({ services }) => services.join() === 'LinkService');
    await phone.timeOutServices();
    await phone.agent.waitFor('the link to end', ({ services }) => services.length === 0 && !phone.agent.isListening);
    await adb.run('shell', 'am start-foreground-service -n dev.framecap.agent/.link.LinkService');
    await adb.run('shell', 'am start -n dev.framecap.agent/.consent.ConsentActivity');
    client = await BareClient.connect(adb, phone);
    expect(phone.agent.crashes).toEqual([]);
  });

  test('the spool outlives a reboot, and the witness agrees with what is delivered', async () => {
    const sessionId = await client.start(LOSSLESS);
    await record('frame', sessionId);
    await phone.show(generatedScreen(5));
    await client.next('frame', ({ header }) => header.sessionId === sessionId && header.frameNumber === 5);
    await phone.reboot();
    await expect(BareClient.connect(adb, phone)).rejects.toThrow('Not found; no service started');

    await phone.unlock();
    client = await BareClient.connect(adb, phone);
    await client.request('attach', { sessionId, afterSeq: 0 });
    expect(await record('stopped', sessionId)).toMatchObject({ reason: 'agent-killed' });
    const delivered = client.messages.filter(({ header }) => header.type === 'frame');
    const spooled = (await phone.spooledFrames()).filter((frame) => frame.sessionId === sessionId);
    expect(spooled.map(({ frameNumber }) => frameNumber)).toEqual(delivered.map(({ header }) => header.frameNumber));
    const images = delivered.filter(({ header }) => !header.repeat).map(({ body }) => sha256(body));
    expect(new Set(spooled.map((frame) => frame.sha256))).toEqual(new Set(images));
    expect(phone.agent.crashes).toEqual([]);
  });
});
