import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestEngine, type TestEngine } from '../harness/engine.ts';
import { type AdbServer, type Phone, startAdbServer, startPhone } from '../phone/index.ts';
import { AdbFront } from './adb-front.ts';
import { PATIENTLY } from './shared-rig.ts';

let adb: AdbServer;
let front: AdbFront;
let phone: Phone;
let engine: TestEngine;
const serials = async () => (await engine.api.devices.list()).map(({ serial }) => serial);

beforeAll(async () => {
  adb = await startAdbServer();
  front = new AdbFront(adb.port);
  // The engine knows the server only as a socket, as it would one on another machine.
  [phone, engine] = await Promise.all([
    startPhone({ adb }),
    startTestEngine({ env: { ADB_SERVER_SOCKET: await front.listen() } }),
  ]);
});

afterAll(async () => {
  await engine.close();
  await phone.close();
  front.close();
  await adb.close();
});

test('connects by address, and says what to check when nothing is there', async () => {
  const address = phone.serial;
  await phone.link.unplug();
  await expect.poll(serials, PATIENTLY).toEqual(['demo']);
  front.answers.set(`host:connect:${address}`, `failed to connect to '${address}': Connection refused`);
  await expect(engine.api.devices.connect({ address })).rejects.toThrow(/Connecting to .* failed.*Pair first/);
  await expect(engine.api.devices.connect({ address: 'my phone' })).rejects.toMatchObject({ code: 'BAD_REQUEST' });

  front.answers.clear();
  await phone.link.plug();
  expect(await engine.api.devices.connect({ address })).toEqual({ serial: address });
  expect(await engine.api.devices.list()).toMatchObject([
    { serial: address, state: 'device', transport: 'wireless' },
    {},
  ]);
  await expect(engine.api.devices.disconnect({ serial: 'demo' })).rejects.toThrow(/Only a wireless phone/);
});

test('pairs by code', async () => {
  const address = phone.serial;
  front.answers.set(`host:pair:012345:${address}`, `Successfully paired to ${address} [guid=adb-SIM-a1]`);
  expect(await engine.api.devices.pair({ address, code: '012 345' })).toEqual({});
  await expect(engine.api.devices.pair({ address, code: '999999' })).rejects.toThrow(/Wrong password.*pairing dialog/);
  await expect(engine.api.devices.pair({ address, code: '12:34' })).rejects.toThrow(/six digits/);
  await expect(engine.api.devices.pair({ address: '127.0.0.1', code: '012345' })).rejects.toThrow(/not an address/);
});

test('pairs by QR code, and says when adb is too old for it', async () => {
  const { id, qrText } = await engine.api.devices.startQrPairing();
  const [, name, password] = /^WIFI:T:ADB;S:(.+);P:(.+);;$/.exec(qrText) ?? [];
  front.answers.set('host:mdns:services', '');
  const finished = engine.api.devices.finishQrPairing({ id });

  const address = phone.serial;
  front.answers.set(`host:pair:${password}:${address}`, `Successfully paired to ${address} [guid=adb-SIM-a1]`);
  front.answers.set(
    'host:mdns:services',
    `${name}\t_adb-tls-pairing._tcp.\t${address}\nadb-SIM-a1\t_adb-tls-connect._tcp\t${address}\n`,
  );
  expect(await finished).toEqual({});
  await expect(engine.api.devices.finishQrPairing({ id })).rejects.toMatchObject({ code: 'NOT_FOUND' });

  front.refusals.set('host:mdns:services', 'unknown host service');
  await expect(engine.api.devices.finishQrPairing(await engine.api.devices.startQrPairing())).rejects.toThrow(
    /too old/,
  );
});

test('dials a wireless phone again while a capture waits for it', async () => {
  const { sessionId } = await engine.api.captures.start({ serial: phone.serial, source: 'screencap' });
  const dial = `host:connect:${phone.serial}`;
  front.answers.set(dial, 'failed to connect');
  front.asked.clear();
  await phone.link.unplug();
  await expect.poll(() => front.asked.has(dial), PATIENTLY).toBe(true);
  await phone.link.plug();
  await engine.api.captures.stop({ sessionId });
});

test('captures from a serial with spaces', async () => {
  const serial = 'adb-SIM-a1 (2)._adb-tls-connect._tcp';
  await phone.link.unplug();
  await expect.poll(serials, PATIENTLY).toEqual(['demo']);
  front.aliases.set(phone.serial, serial);
  await phone.link.plug();
  await expect.poll(() => engine.api.devices.list(), PATIENTLY).toMatchObject([{ serial, state: 'device' }, {}]);
  const { sessionId } = await engine.api.captures.still({ serial });
  expect(await engine.api.sessions.get({ sessionId })).toMatchObject({ frameCount: 1, phone: { serial } });
  expect(await engine.api.devices.agent({ serial })).toMatchObject({ installed: false });

  // The engine also asks for the list each second, and must read that the same way.
  for (let look = 0; look < 2; look++) {
    front.asked.clear();
    await expect.poll(() => front.asked.has('host:devices'), PATIENTLY).toBe(true);
  }
  expect(await serials()).toEqual([serial, 'demo']);
});
