import { gunzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { apkFile } from '../../../scripts/agent/paths.ts';
import {
  type AdbServer,
  loadScreen,
  type Phone,
  type PhoneOptions,
  solidScreen,
  startAdbServer,
  startPhone,
} from '../index.ts';

let adb: AdbServer;
let phone: Phone;
beforeAll(async () => {
  adb = await startAdbServer();
});
afterEach(() => phone.close());
afterAll(() => adb.close());

async function start(options: Partial<PhoneOptions> = {}): Promise<void> {
  phone = await startPhone({ adb, screen: solidScreen([248, 128, 8], { width: 3, height: 2 }), ...options });
}
const exec = (line: string) => adb.run('exec-out', line);
const execForBytes = (line: string) => adb.runForBytes('exec-out', line);

describe('the shell', () => {
  test.each([
    [`echo 'a;b' "c | \\"d\\"" e\\ f '$?' ''`, 'a;b c | "d" e f $? \n'],
    ['echo a; echo b | grep -E "a|b"', 'a\nb\n'],
    ['nope 2>/dev/null; echo "code$?"', 'code127\n'],
    ['(echo a; cat /sdcard/none\n); echo $?', 'a\ncat: /sdcard/none: No such file or directory\n1\n'],
    ['echo a | grep b && echo found || echo missed', 'missed\n'],
    [
      'cat /data/data/dev.framecap.agent/x 2>&1 | grep -F denied',
      'cat: /data/data/dev.framecap.agent/x: Permission denied\n',
    ],
  ])('runs %j', async (line, output) => {
    await start();
    expect(await exec(line)).toBe(output);
  });

  test.each([
    'echo $(getprop)',
    'echo `getprop`',
    'echo "$HOME"',
    'echo a > /sdcard/a',
    "echo 'open",
    'echo a &',
    'pm dump',
  ])('refuses %j', async (line) => {
    await start();
    await expect(adb.run('shell', line)).rejects.toThrow('not simulated');
  });

  test('follows the log from the last line, on the phone’s clock', async () => {
    await start();
    phone.log({ message: 'old' });
    phone.log({ level: 'E', tag: 'Shop', message: 'one\ntwo', time: 1_700_000_000_123 });
    expect((await exec('logcat -v threadtime -v epoch -t 1')).split('\n').map((line) => line.trim())).toEqual([
      '--------- beginning of main',
      '1700000000.123  4321  4321 E Shop    : one',
      '1700000000.123  4321  4321 E Shop    : two',
      '',
    ]);
  });
});

describe('screencap', () => {
  test.each([
    [1, [248, 128, 8, 255]],
    [2, [248, 128, 8, 0]],
    [3, [248, 128, 8]],
    [4, [0x01, 0xfc]],
    [5, [8, 128, 248, 255]],
  ])('writes format %i', async (format, pixel) => {
    await start();
    phone.state.screencap.format = format;
    const header = [3, 0, 0, 0, 2, 0, 0, 0, format, 0, 0, 0, 1, 0, 0, 0];
    expect([...(await execForBytes('screencap'))]).toEqual([...header, ...Array(6).fill(pixel).flat()]);
  });

  test('has the short header on Android 8.0, can be compressed, and starts no JVM', async () => {
    await start({ sdk: 26 });
    expect(gunzipSync(await execForBytes('screencap | gzip -1')).subarray(12)).toEqual(phone.state.screen.pixels);
    expect(await loadScreen(await execForBytes('screencap -p'))).toEqual(phone.state.screen);
    expect(phone.agent.pid).toBeUndefined();
  });

  test('warns of several displays, and shows the dark one unless it is told otherwise', async () => {
    await start();
    phone.state.displays = [
      { id: '4619827259835644672', on: false },
      { id: '4619827259835644673', on: true },
    ];
    const unaimed = await execForBytes('screencap');
    expect([unaimed.length, ...unaimed.subarray(-4)]).toEqual([347 + 16 + 24, 0, 0, 0, 255]);
    expect((await execForBytes('screencap -d 4619827259835644673')).subarray(16)).toEqual(phone.state.screen.pixels);
  });
});

describe('pm', () => {
  const install = async (file = apkFile) => {
    await adb.run('push', file, '/data/local/tmp/agent.apk');
    return exec('pm install -r /data/local/tmp/agent.apk');
  };

  test('refuses what is no APK, a downgrade and another key, until the agent is uninstalled', async () => {
    await start();
    expect(await install(import.meta.filename)).toContain('INSTALL_PARSE_FAILED_NOT_APK');
    phone.state.agentPackage = { versionCode: 1_000_000 };
    expect(await install()).toContain('INSTALL_FAILED_VERSION_DOWNGRADE');
    phone.state.agentPackage = { versionCode: 0, otherKey: true };
    expect(await install()).toContain('INSTALL_FAILED_UPDATE_INCOMPATIBLE');
    expect(await exec('pm uninstall dev.framecap.agent; pm path dev.framecap.agent; echo $?')).toBe('Success\n1\n');
    expect(await install()).toBe('Success\n');
  });

  test.each([
    ['honoured', /^PROJECT_MEDIA: allow/],
    ['ignored', /^No operations/],
    ['throwing', /SecurityException.*No operations/s],
  ] as const)('an app-op can be %s', async (appOps, output) => {
    await start({ agentInstalled: true });
    phone.state.appOps = appOps;
    const operation = 'dev.framecap.agent PROJECT_MEDIA';
    expect(await exec(`appops set ${operation} allow; appops get ${operation}`)).toMatch(output);
  });
});
