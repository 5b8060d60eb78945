import { randomBytes } from 'node:crypto';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { type AdbServer, type Phone, startAdbServer, startPhone, until } from '../index.ts';

let adb: AdbServer;
let phone: Phone;
beforeEach(async () => {
  adb = await startAdbServer();
  phone = await startPhone({ adb });
});
afterEach(async () => {
  await phone.close();
  await adb.close();
});

const listing = async () => (await adb.request('host:devices'))?.trim();

test('an unplugged phone cannot be dialled, and returns on another transport as the same phone', async () => {
  const before = phone.serial;
  await phone.link.unplug();
  expect(await listing()).toBe('');
  expect(await adb.request(`host:connect:${before}`)).toContain('failed');
  await phone.link.plug({ newTransport: true });
  expect(phone.serial).not.toBe(before);
  expect(await adb.run('-s', phone.serial, 'shell', 'getprop ro.serialno')).toBe(`${phone.serialno}\n`);
});

test('adb lists it as unauthorized, offline and ready in turn', async () => {
  await phone.link.setAuthorized(false);
  expect(await listing()).toBe(`${phone.serial}\tunauthorized`);
  await phone.link.setAuthorized(true);
  await phone.link.goOffline();
  await until('offline', async () => (await listing()) === `${phone.serial}\toffline`);
  await phone.link.plug();
  expect(await adb.run('shell', 'echo back')).toBe('back\n');
});

test('it joins a restarted server by itself', async () => {
  await adb.restart();
  await until('the phone', async () => (await listing()) === `${phone.serial}\tdevice`);
  expect(await adb.run('shell', 'echo back')).toBe('back\n');
});

test('a slow link delivers every byte, and no sooner than its rate allows', async () => {
  const bytes = randomBytes(300_000);
  phone.writeFile('/sdcard/noise', bytes);
  phone.link.bytesPerSecond = 1_000_000;
  const start = performance.now();
  expect((await adb.runForBytes('exec-out', 'cat /storage/emulated/0/noise')).equals(bytes)).toBe(true);
  expect(performance.now() - start).toBeGreaterThan(280);
});

test("a test's own handler can stand behind the agent's socket", async () => {
  const port = Number(await adb.run('forward', 'tcp:0', 'localabstract:framecap_agent'));
  expect(await buffer(connect(port, '127.0.0.1'))).toHaveLength(0);
  const bytes = randomBytes(3_000_000);
  phone.serveAgentSocket((stream) => stream.end(bytes));
  expect((await buffer(connect(port, '127.0.0.1'))).equals(bytes)).toBe(true);
});

test('a second "adb connect" leaves the link alone', async () => {
  const transportId = async () => /transport_id:(\d+)/.exec((await adb.request('host:devices-l')) ?? '')?.[1];
  const before = await transportId();
  expect(await adb.request(`host:connect:${phone.serial}`)).toContain('already connected');
  expect(await adb.run('shell', 'echo still')).toBe('still\n');
  expect([await transportId(), before]).toEqual([before, expect.any(String)]);
});
