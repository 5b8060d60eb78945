import { join } from 'node:path';
import { PLATFORM_TOOLS_LICENCE_URL } from '@framecap/shared/api/urls';
import { expect, test } from 'vitest';
import { CHANNELS } from '../../apps/desktop/src/preload/bridge.ts';
import { startShell } from './shell-harness.ts';

const FOREIGN = ['https://example.org/', 'file:///tmp/page.html', 'http://127.0.0.1:1/', 'about:blank', 'not a URL'];

test('the page is sandboxed, stays on the engine, and gets no permission but to copy', async () => {
  const { electron, engines, window } = await startShell();
  const own = `${engines[0].origin}/`;
  expect(window().options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    webSecurity: true,
    nodeIntegration: false,
  });
  expect(window().pageEvents.proceeds('will-attach-webview')).toBe(false);
  for (const event of ['will-frame-navigate', 'will-redirect']) {
    expect([own, ...FOREIGN].filter((url) => window().pageEvents.proceeds(event, { url }))).toEqual([own]);
  }

  for (const url of [own, ...FOREIGN, PLATFORM_TOOLS_LICENCE_URL]) expect(window().openLink(url)).toBe('deny');
  expect(electron.opened).toEqual([PLATFORM_TOOLS_LICENCE_URL]);

  const granted = [];
  for (const permission of ['clipboard-sanitized-write', 'clipboard-read', 'media', 'openExternal'] as const) {
    for (const requestingUrl of [own, ...FOREIGN]) {
      const details = { requestingUrl, isMainFrame: true };
      const asked = await new Promise((answer) =>
        electron.requestPermission(window().contents, permission, answer, details),
      );
      expect(electron.checkPermission(null, permission, requestingUrl, details)).toBe(asked);
      if (asked) granted.push([permission, requestingUrl]);
    }
  }
  expect(granted).toEqual([['clipboard-sanitized-write', own]]);
  expect(electron.checkDevice({ deviceType: 'usb', origin: own, device: undefined })).toBe(false);
});

test("the bridge picks, reveals and restarts, and only for the window's own page", async () => {
  const { electron, engines, sandbox, window, api } = await startShell({ env: { FRAMECAP_LIBRARY: '' } });
  const folder = electron.invoke(CHANNELS.pickPath, { kind: 'folder', title: 'Export to', defaultPath: '/start' });
  const file = electron.invoke(CHANNELS.pickPath, { kind: 'file', title: 'adb' });
  expect(electron.pickers).toMatchObject([
    { title: 'Export to', defaultPath: '/start', properties: ['openDirectory', 'createDirectory'] },
    { properties: ['openFile'] },
  ]);
  electron.pickers[0].pick('/chosen');
  electron.pickers[1].pick(null);
  expect([await folder, await file]).toEqual(['/chosen', null]);
  await expect(electron.invoke(CHANNELS.pickPath, { kind: 'anything' })).rejects.toThrow();

  await electron.invoke(CHANNELS.reveal, 'engine.json');
  await expect(electron.invoke(CHANNELS.reveal, 'gone.png')).rejects.toThrow(/no longer there/);
  expect(electron.revealed).toEqual([join(sandbox.home, 'library', 'engine.json')]);

  const strangers = [
    { sender: {} },
    { senderFrame: null },
    { senderFrame: { url: window().url, parent: {} } },
    ...FOREIGN.map((url) => ({ senderFrame: { url, parent: null } })),
  ];
  for (const channel of [CHANNELS.pickPath, CHANNELS.reveal, CHANNELS.restartEngine]) {
    for (const from of strangers)
      await expect(electron.invoke(channel, '.', from as never)).rejects.toThrow(/own page/);
  }

  await api().system.updateSettings({ libraryDirectory: join(sandbox.root, 'moved') });
  await electron.invoke(CHANNELS.restartEngine);
  expect(await engines[0].ended).toMatchObject({ code: 0 });
  expect((await api().system.info()).libraryDirectory).toBe(join(sandbox.root, 'moved'));
  expect(window().url).toBe(engines[1].url);
});
