import { expect, test, vi } from 'vitest';
import { chooseDevice } from './choose-device.ts';
import { identify } from './identity.ts';
import { Roster } from './roster.ts';

const READY = { state: 'ready', advice: null } as const;
const MDNS = 'adb-R5CT1-abc (2)._adb-tls-connect._tcp';

/** `serialNumbers` is what each transport's phone says of itself. */
async function rosterOf(listing: Record<string, string>, serialNumbers: Record<string, string> = {}): Promise<Roster> {
  const roster = new Roster(async (serial) =>
    identify(serial, `[ro.product.model]: [Pixel 9]\n[ro.serialno]: [${serialNumbers[serial] ?? serial}]\n`),
  );
  roster.update(new Map(Object.entries(listing)));
  await vi.waitUntil(() => !roster.isGreeting());
  return roster;
}

test('a phone on a cable and on Wi-Fi shows once, keeps its serial, and is reached by the cable', async () => {
  const roster = await rosterOf({ [MDNS]: 'device', R5CT1: 'device' }, { [MDNS]: 'R5CT1' });
  expect(roster.list()).toMatchObject([{ serial: MDNS, model: 'Pixel 9', state: 'device', transport: 'usb' }]);
  expect(roster.bestSerialOf('R5CT1')).toBe('R5CT1');

  roster.update(
    new Map([
      [MDNS, 'device'],
      ['R5CT1', 'offline'],
    ]),
  );
  expect(roster.list()).toMatchObject([{ serial: MDNS, state: 'device', transport: 'wireless' }]);
  expect(roster.bestSerialOf('R5CT1')).toBe(MDNS);
});

test.each(['EMULATOR35X1X4X0', '0123456789ABCDEF', 'unknown', ''])(
  'phones that share the serial number "%s" stay apart',
  async (shared) => {
    const roster = await rosterOf({ a: 'device', b: 'device' }, { a: shared, b: shared });
    expect(roster.list().map(({ serial }) => serial)).toEqual(['a', 'b']);
  },
);

test.each([
  ['unauthorized', 'unauthorized', /Allow USB debugging/],
  ['offline', 'offline', /Plug it in again/],
  ['no permissions (user in plugdev group; are your udev rules wrong?)', 'no permissions', /udev/],
  ['sideload', 'sideload', /Restart it normally/],
  ['host', 'host', /"host"/],
])('a phone that is %s gets advice, and cannot be chosen', async (adbState, state, advice) => {
  const devices = (await rosterOf({ a: adbState })).list();
  expect(devices).toMatchObject([{ state, advice: expect.stringMatching(advice) }]);
  expect(() => chooseDevice(devices, READY, undefined)).toThrow(advice);
});

test('with no serial, only a single ready phone is chosen', async () => {
  const one = (await rosterOf({ a: 'offline', b: 'device' })).list();
  const two = (await rosterOf({ a: 'device', b: 'device' })).list();
  expect(chooseDevice(one, READY, undefined).serial).toBe('b');
  expect(() => chooseDevice(two, READY, undefined)).toThrow(/a \(Pixel 9\), b \(Pixel 9\).*--device/);
  expect(() => chooseDevice([], READY, undefined)).toThrow(/No phone.*"demo"/);
  expect(() => chooseDevice([], { state: 'missing', advice: 'Install adb.' }, 'a')).toThrow(/"a".*Install adb/);
});

test('a phone that does not say who it is shows as offline until it does', async () => {
  let answers = false;
  const roster = new Roster(async (serial) => (answers ? identify(serial, '') : Promise.reject(new Error('silent'))));
  roster.update(new Map([['a', 'device']]));
  await expect.poll(() => roster.list()[0]?.state).toBe('offline');
  answers = true;
  await expect.poll(() => roster.list()[0]?.state, { timeout: 10_000 }).toBe('device');
});
