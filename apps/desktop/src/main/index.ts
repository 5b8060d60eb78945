import { join } from 'node:path';
import { app, BrowserWindow, dialog, ipcMain, Menu, nativeTheme, powerSaveBlocker, session, shell } from 'electron';
import icon from '../../resources/icon.png?asset';
import { engineCommand } from './engine/engine-command.ts';
import { startEngineProcess } from './engine/engine-process.ts';
import { WINDOW_OPENED } from './launcher-protocol.ts';
import { runShell } from './shell.ts';

const command = engineCommand(app, process);

// Not awaited: Electron never becomes ready while an ES module entry is still being evaluated.
void runShell(
  { app, BrowserWindow, dialog, ipcMain, Menu, nativeTheme, powerSaveBlocker, session, shell },
  {
    platform: process.platform,
    home: process.env.FRAMECAP_HOME,
    icon,
    preload: join(import.meta.dirname, '../preload/index.cjs'),
    startEngine: (flags) => startEngineProcess({ ...command, flags }),
    onWindowOpened: () => console.log(WINDOW_OPENED),
  },
);
