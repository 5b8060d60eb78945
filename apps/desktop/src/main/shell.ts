import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '@framecap/shared/errors';
import { IDLE, underWay } from '@framecap/shared/model/activity';
import { EngineKeeper } from './engine/engine-keeper.ts';
import { followEngine } from './engine/follow-engine.ts';
import { harden } from './hardening.ts';
import { Indicators } from './indicators.ts';
import { answerBridge } from './ipc.ts';
import { MainWindow } from './main-window.ts';
import { type MenuActions, menuTemplate } from './menu.ts';
import { afterEngineFailure, mayQuit } from './questions.ts';
import { quitCleanly } from './quitting.ts';
import type { ElectronApi, ShellSetup } from './setup.ts';

export async function runShell(electron: ElectronApi, setup: ShellSetup): Promise<void> {
  const { app } = electron;
  // Chromium's files get a folder of their own, apart from the library. The lock below lives in it.
  const userData = resolve(setup.home || app.getPath('userData'), 'window');
  mkdirSync(userData, { recursive: true, mode: 0o700 });
  app.setPath('userData', userData);
  if (!app.requestSingleInstanceLock()) return app.quit();
  // Windows groups a window with its shortcut by this id, which is the `appId` of electron-builder.yml.
  if (setup.platform === 'win32') app.setAppUserModelId('dev.framecap.desktop');
  await app.whenReady();
  await open(electron, setup);
}

function open(electron: ElectronApi, setup: ShellSetup): Promise<void> {
  const { app, dialog, Menu, nativeTheme } = electron;
  let origin: string | null = null;
  const isEngine = (url: string): boolean => URL.parse(url)?.origin === origin;

  // Except on macOS, closing the window quits; so it stays until the quit is agreed and done.
  const window = new MainWindow(electron, setup, () => {
    if (setup.platform === 'darwin' || quitting.isDone()) return true;
    app.quit();
    return false;
  });
  const indicators = new Indicators(electron, window);
  const engine: EngineKeeper = new EngineKeeper(setup.startEngine, {
    onStarted(running) {
      origin = running.origin;
      window.attach(running.url);
      void running.ended.then(() => indicators.show(IDLE));
      void followEngine(running, {
        onActivity: (activity) => indicators.show(activity),
        onSettings({ theme }) {
          nativeTheme.themeSource = theme;
        },
      });
    },
    async onFailed(reason) {
      const flags = await afterEngineFailure(electron, window.show(), reason);
      if (flags) await engine.restart(flags);
      else app.quit();
    },
  });
  const quitting = quitCleanly(app, {
    confirm: () => mayQuit(electron, () => window.show(), indicators.activity),
    cleanUp: () => engine.close(),
  });

  const controlAll: MenuActions['controlAll'] = (action) => {
    const from = { pause: 'capturing', resume: 'paused', stop: null }[action];
    for (const { sessionId, state, model } of underWay(indicators.activity).captures) {
      if (from !== null && state !== from) continue;
      engine.current?.api.captures[action]({ sessionId }).catch((error: unknown) =>
        dialog.showMessageBox({ type: 'error', message: `${model} did not ${action}`, detail: messageOf(error) }),
      );
    }
  };
  harden(electron, isEngine);
  answerBridge(electron, { window, engine, isEngine });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(menuTemplate(setup.platform, { open: (route) => window.show(route), controlAll })),
  );
  app.on('second-instance', () => window.show());
  app.on('activate', () => window.show());
  // Without a listener, Electron quits when the last window closes, on macOS too.
  app.on('window-all-closed', () => {});

  window.show();
  setup.onWindowOpened();
  return engine.restart();
}
