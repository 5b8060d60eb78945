import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CHANNELS } from '../../apps/desktop/src/preload/bridge.ts';
import { runCliJson } from '../harness/cli.ts';
import { eventually, startShell } from './shell-harness.ts';

describe('the window', () => {
  test("shows the engine's page, follows the menu and the theme, and comes back for a second start", async () => {
    const { electron, engines, sandbox, window, api, choose, items } = await startShell();
    expect(window().loads).toEqual([engines[0].url]);
    expect(window().options).toMatchObject({ name: 'main', windowStatePersistence: true, icon: 'icon.png' });
    expect(electron.app.lockedIn).toBe(join(sandbox.home, 'window'));

    choose('Settings…');
    expect(window().sent).toEqual([[CHANNELS.navigate, '/settings']]);
    const accelerators = items().flatMap(({ accelerator }) => accelerator ?? []);
    expect(new Set(accelerators).size).toBe(accelerators.length);

    await api().system.updateSettings({ theme: 'dark' });
    await eventually(() => electron.api.nativeTheme.themeSource).toBe('dark');

    Object.assign(window(), { minimized: true, focused: false });
    electron.app.events.emit('second-instance');
    expect(electron.app.windows).toHaveLength(1);
    expect(window().focused).toBe(true);

    window().pageEvents.emit('context-menu', {}, { isEditable: false, selectionText: '' });
    window().pageEvents.emit('context-menu', {}, { isEditable: true, selectionText: '' });
    expect(electron.popups).toEqual([[{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }]]);

    window().pageEvents.emit('render-process-gone', {}, { reason: 'crashed' });
    expect(window().loads).toHaveLength(2);

    window().close();
    await eventually(() => electron.app.exited).toBe(true);
    expect(electron.boxes).toEqual([]);
    expect(await engines[0].ended).toMatchObject({ code: 0 });
  });

  test('a second instance ends with no window and no engine', async () => {
    const { electron, engines } = await startShell({ isFirst: false });
    expect([electron.app.exited, electron.app.windows, engines]).toEqual([true, [], []]);
  });

  test('on macOS a capture outlives the window, which the menu opens again', async () => {
    const { electron, engines, window, api, choose } = await startShell({ platform: 'darwin' });
    expect(window().close()).toBe(true);
    await api().captures.start({ serial: 'demo' });
    await eventually(() => [electron.app.badge, electron.blockers.size]).toEqual([1, 1]);
    choose('Library');
    expect(window().loads).toEqual([`${engines[0].url}#/library`]);
    expect(electron.app.exited).toBe(false);
  });
});

describe('during a capture', () => {
  test('the computer stays awake, the taskbar shows it, and the menu controls it', async () => {
    const { electron, window, api, choose } = await startShell({ platform: 'win32' });
    await api().captures.start({ serial: 'demo' });
    await eventually(() => window().progress).toEqual([2, { mode: 'indeterminate' }]);
    expect([...electron.blockers.values()]).toEqual(['prevent-app-suspension']);

    await eventually(() => {
      choose('Pause All');
      return window().progress;
    }).toEqual([1, { mode: 'paused' }]);
    choose('Resume All');
    await eventually(() => window().progress).toEqual([2, { mode: 'indeterminate' }]);
    choose('Stop All');
    await eventually(() => window().progress).toEqual([-1, { mode: 'none' }]);
    expect(electron.blockers.size).toBe(0);
  });

  test('closing asks first, and then ends the session cleanly', async () => {
    const { electron, sandbox, window, api } = await startShell();
    await api().captures.start({ serial: 'demo' });
    await eventually(async () => (await api().captures.list())[0].frameCount > 0 && electron.blockers.size).toBe(1);

    expect(window().close()).toBe(false);
    electron.app.quitNatively();
    expect(electron.boxes).toMatchObject([
      { message: 'Stop capturing and quit?', detail: expect.stringContaining('Every frame') },
    ]);
    electron.boxes[0].press('Keep Running');
    expect(await api().captures.list()).toMatchObject([{ state: 'capturing' }]);

    electron.app.quitNatively();
    electron.boxes[1].press('Quit');
    await eventually(() => electron.app.exited).toBe(true);
    const [session] = await runCliJson(['sessions'], sandbox);
    expect(session.state).toBe('completed');
    expect(session.frameCount).toBeGreaterThan(0);
  });
});

describe('an engine that dies', () => {
  test('is replaced at the same view, until it has died three times', async () => {
    const { electron, engines, window, killEngine } = await startShell();
    window().url = `${engines[0].origin}/#/library`;
    for (const count of [2, 3]) {
      killEngine();
      await eventually(() => window().loads.length).toBe(count);
      expect(window().url).toBe(`${engines[count - 1].url}#/library`);
    }
    killEngine();
    await eventually(() => electron.boxes[0]?.detail).toMatch(/3 times within a minute/);
    electron.boxes[0].press('Quit');
    await eventually(() => electron.app.exited).toBe(true);
    expect(engines).toHaveLength(3);
  });

  test('says why it cannot start, and offers another library', async () => {
    const { electron, sandbox, api, window } = await startShell({
      env: { FRAMECAP_LIBRARY: join(import.meta.filename, 'x') },
    });
    expect(electron.boxes[0].detail).toMatch(/cannot be written/);
    electron.boxes[0].press('Use Another Library…');
    await eventually(() => electron.pickers.length).toBe(1);
    electron.pickers[0].pick(join(sandbox.root, 'other'));
    await eventually(() => window().loads.length).toBe(1);
    expect((await api().system.info()).libraryDirectory).toBe(join(sandbox.root, 'other'));
  });

  test('a quit with no engine to wait for still ends the app on macOS', async () => {
    const { electron } = await startShell({
      platform: 'darwin',
      env: { FRAMECAP_LIBRARY: join(import.meta.filename, 'x') },
    });
    electron.app.quitNatively();
    await eventually(() => electron.app.exited).toBe(true);
  });
});
