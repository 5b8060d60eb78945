import { afterAll, beforeAll, expect, test } from 'vitest';
import { AdbServer } from '../../apps/desktop/src/engine/devices/adb/adb-server.ts';
import { AdbShell } from '../../apps/desktop/src/engine/devices/adb/adb-shell.ts';
import { ImageTooLargeError, MAX_IMAGE_BYTES } from '../../apps/desktop/src/engine/options/image-limits.ts';
import { readImageSource } from '../../apps/desktop/src/engine/options/read-image-source.ts';
import { isAgentInstalled } from '../../apps/desktop/src/engine/sources/agent/setup/install.ts';
import { DisplayFacts } from '../../apps/desktop/src/engine/sources/screencap/display-facts.ts';
import { startAdbServer, startPhone } from '../phone/index.ts';

const EVERY_SDK = Array.from({ length: 11 }, (_, index) => 26 + index);
const { signal } = new AbortController();

let adb: Awaited<ReturnType<typeof startAdbServer>>;
let phone: Awaited<ReturnType<typeof startPhone>>;
let shell: AdbShell;

beforeAll(async () => {
  adb = await startAdbServer();
  phone = await startPhone({ adb });
  shell = new AdbShell(new AdbServer(adb.env), () => phone.serial);
});

afterAll(async () => {
  await phone.close();
  await adb.close();
});

const read = (source: string) => readImageSource(source, { shell, home: '' });

test.each(EVERY_SDK)('the shell of API %i tells of the agent and the screen, and gives an image', async (sdk) => {
  phone.state.sdk = sdk;
  for (const yes of [true, false]) {
    Object.assign(phone.state, { agentPackage: yes ? { versionCode: 1 } : undefined, screenOn: yes });
    expect(await isAgentInstalled(shell, signal)).toBe(yes);
    expect(await new DisplayFacts(shell).isAwake(signal)).toBe(yes);
  }
  const bytes = Buffer.of(137, 13, 10, 0, sdk);
  phone.writeFile('/sdcard/logo.png', bytes);
  phone.writeFile('content://media/1', bytes);
  expect([await read('file:///sdcard/logo.png'), await read('content://media/1')]).toEqual([bytes, bytes]);
});

test('an image on the phone that is over the limit is refused as such', async () => {
  phone.writeFile('/sdcard/huge.png', Buffer.alloc(MAX_IMAGE_BYTES + 1024));
  await expect(read('file:///sdcard/huge.png')).rejects.toThrow(ImageTooLargeError);
});
