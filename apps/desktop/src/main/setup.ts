import type * as electron from 'electron';
import type { EngineProcess } from './engine/engine-process.ts';

/** All of Electron that the shell uses. Only index.ts imports the real one, so tests can hand in a fake. */
export type ElectronApi = Pick<
  typeof electron,
  'app' | 'BrowserWindow' | 'dialog' | 'ipcMain' | 'Menu' | 'nativeTheme' | 'powerSaveBlocker' | 'session' | 'shell'
>;

export interface ShellSetup {
  platform: NodeJS.Platform;
  /** `FRAMECAP_HOME`. With another one, a second Framecap can run beside the first. */
  home: string | undefined;
  icon: string;
  preload: string;
  startEngine(flags: string[]): Promise<EngineProcess>;
  onWindowOpened(): void;
}
