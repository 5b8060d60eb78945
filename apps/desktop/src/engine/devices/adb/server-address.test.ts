import { expect, test } from 'vitest';
import { chosenServer, serverAddress, serverName } from './server-address.ts';

test.each([
  [{}, { host: '127.0.0.1', port: 5037 }, true],
  [{ ANDROID_ADB_SERVER_PORT: '6000' }, { host: '127.0.0.1', port: 6000 }, true],
  [{ ANDROID_ADB_SERVER_ADDRESS: 'farm.example' }, { host: 'farm.example', port: 5037 }, false],
  [
    { ADB_SERVER_SOCKET: 'tcp:farm.example:7000', ANDROID_ADB_SERVER_PORT: '1' },
    { host: 'farm.example', port: 7000 },
    false,
  ],
  [{ ADB_SERVER_SOCKET: 'tcp:7000' }, { host: '127.0.0.1', port: 7000 }, false],
  [{ ADB_SERVER_SOCKET: 'tcp:[::1]:7000' }, { host: '::1', port: 7000 }, false],
  [{ ADB_SERVER_SOCKET: 'localfilesystem:/run/adb' }, { path: '/run/adb' }, false],
])('reads %j', (env, socket, ours) => {
  expect(serverAddress(env)).toMatchObject({ socket, ours });
});

test.each([
  ['ANDROID_ADB_SERVER_PORT', 'abc'],
  ['ANDROID_ADB_SERVER_PORT', '70000'],
  ['ADB_SERVER_SOCKET', 'farm.example:7000'],
])('refuses %s=%s by name, rather than fall back to the default server', (variable, value) => {
  expect(() => serverAddress({ [variable]: value })).toThrow(new RegExp(`${variable}.*${value}`));
});

test('one server has one name, however it is chosen', () => {
  const ways = [{ ANDROID_ADB_SERVER_PORT: '5037' }, { ADB_SERVER_SOCKET: 'tcp:localhost:5037' }];
  expect(ways.map(chosenServer)).toEqual([serverName({}), serverName({})]);
  expect([{}, { ANDROID_ADB_SERVER_PORT: 'abc' }].map(chosenServer)).toEqual([null, '"abc"']);
});
