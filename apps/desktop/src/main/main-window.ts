import type { BrowserWindow } from 'electron';
import { CHANNELS } from '../preload/bridge.ts';
import type { ElectronApi, ShellSetup } from './setup.ts';

/** The one window. On macOS it can be closed and opened again while the app runs on. */
export class MainWindow {
  readonly #electron: ElectronApi;
  readonly #setup: ShellSetup;
  readonly #mayClose: () => boolean;
  #engineUrl: string | null = null;
  current: BrowserWindow | null = null;

  constructor(electron: ElectronApi, setup: ShellSetup, mayClose: () => boolean) {
    this.#electron = electron;
    this.#setup = setup;
    this.#mayClose = mayClose;
  }

  /** Brings it to the front, at a route if one is given. */
  show(route?: string): BrowserWindow {
    if (!this.current) {
      this.current = this.#create();
      this.#load(route && `#${route}`);
      return this.current;
    }
    if (this.current.isMinimized()) this.current.restore();
    this.current.focus();
    if (route) this.current.webContents.send(CHANNELS.navigate, route);
    return this.current;
  }

  /** Shows a new engine's page, at the view that was open. */
  attach(engineUrl: string): void {
    this.#engineUrl = engineUrl;
    this.#load(URL.parse(this.current?.webContents.getURL() ?? '')?.hash);
  }

  #load(hash = ''): void {
    // A load fails when another overtakes it or its engine dies, and either way a new one follows.
    if (this.#engineUrl) this.current?.loadURL(this.#engineUrl + hash).catch(() => {});
  }

  #create(): BrowserWindow {
    const { BrowserWindow, Menu, nativeTheme } = this.#electron;
    const window = new BrowserWindow({
      name: 'main',
      windowStatePersistence: true,
      title: 'Framecap',
      width: 1280,
      height: 800,
      minWidth: 960,
      minHeight: 600,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1c20' : '#ffffff',
      // Elsewhere the icon comes from the package.
      ...(this.#setup.platform === 'linux' && { icon: this.#setup.icon }),
      webPreferences: {
        preload: this.#setup.preload,
        sandbox: true,
        contextIsolation: true,
        webSecurity: true,
        nodeIntegration: false,
        webviewTag: false,
        // It would fetch dictionaries from Google.
        spellcheck: false,
      },
    });
    window.on('close', (event) => this.#mayClose() || event.preventDefault());
    window.on('closed', () => {
      this.current = null;
    });
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason === 'crashed' || reason === 'oom' || reason === 'killed') this.#load();
    });
    window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
      const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
      if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
    });
    return window;
  }
}
