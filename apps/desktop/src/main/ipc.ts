import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';
import { CHANNELS } from '../preload/bridge.ts';
import type { EngineKeeper } from './engine/engine-keeper.ts';
import type { MainWindow } from './main-window.ts';
import type { ElectronApi } from './setup.ts';

const pathRequest = z.object({
  kind: z.enum(['folder', 'file']),
  title: z.string(),
  defaultPath: z.string().optional(),
});

interface Parts {
  window: MainWindow;
  engine: EngineKeeper;
  isEngine(url: string): boolean;
}

/** The other end of the preload's bridge. */
export function answerBridge({ ipcMain, dialog, shell }: ElectronApi, { window, engine, isEngine }: Parts): void {
  function handle(channel: string, answer: (argument: unknown) => Promise<unknown>): void {
    ipcMain.handle(channel, ({ sender, senderFrame }, argument: unknown) => {
      const trusted =
        sender === window.current?.webContents && senderFrame?.parent === null && isEngine(senderFrame.url);
      if (!trusted) throw new Error("Only Framecap's own page may ask for this.");
      return answer(argument);
    });
  }

  handle(CHANNELS.pickPath, async (argument) => {
    const { kind, ...options } = pathRequest.parse(argument);
    const { filePaths } = await dialog.showOpenDialog(window.show(), {
      ...options,
      properties: kind === 'folder' ? ['openDirectory', 'createDirectory'] : ['openFile'],
    });
    return filePaths[0] ?? null;
  });
  handle(CHANNELS.reveal, async (argument) => {
    const path = resolve((await engine.current?.api.system.info())?.libraryDirectory ?? '', z.string().parse(argument));
    if (!existsSync(path)) throw new Error(`${path} is no longer there. It was moved or deleted.`);
    shell.showItemInFolder(path);
  });
  handle(CHANNELS.restartEngine, () => engine.restart());
}
