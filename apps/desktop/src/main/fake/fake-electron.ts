import type * as Real from 'electron';
import type { ElectronApi } from '../setup.ts';
import { FakeApp } from './fake-app.ts';
import { FakeWindow } from './fake-window.ts';
import { strict } from './strict.ts';

type Handler<Setter extends keyof Real.Session> = Real.Session[Setter] extends (handler: infer Given) => void
  ? Given
  : never;

/** Stands in for Electron in tests of the shell. It refuses what Electron refuses, and records the rest. */
export class FakeElectron {
  readonly app: FakeApp;
  readonly api: ElectronApi;
  readonly blockers = new Map<number, string>();
  readonly opened: string[] = [];
  readonly revealed: string[] = [];
  readonly popups: Real.MenuItemConstructorOptions[][] = [];
  /** Each message box stays open until one of its buttons is pressed. */
  readonly boxes: (Real.MessageBoxOptions & { press(button: string): void })[] = [];
  readonly pickers: (Real.OpenDialogOptions & { pick(path: string | null): void })[] = [];
  menu: Real.MenuItemConstructorOptions[] = [];
  checkPermission: Handler<'setPermissionCheckHandler'> = null;
  requestPermission: Handler<'setPermissionRequestHandler'> = null;
  checkDevice: Handler<'setDevicePermissionHandler'> = null;
  readonly #handlers = new Map<string, Parameters<Real.IpcMain['handle']>[1]>();

  constructor(options: ConstructorParameters<typeof FakeApp>[0]) {
    const app = new FakeApp(options);
    this.app = app;
    this.api = {
      app: app.real,
      BrowserWindow: new Proxy(class {} as unknown as typeof Real.BrowserWindow, {
        construct(_, [windowOptions]) {
          const window = new FakeWindow(windowOptions);
          app.add(window);
          return window.real;
        },
      }),
      dialog: this.#dialog(),
      Menu: this.#menus(),
      session: this.#session(),
      powerSaveBlocker: this.#powerSaveBlocker(),
      nativeTheme: strict<Real.NativeTheme>('nativeTheme', { themeSource: 'system', shouldUseDarkColors: false }),
      ipcMain: strict<Real.IpcMain>('ipcMain', {
        handle: (channel, handler) => {
          if (this.#handlers.has(channel)) throw new Error(`Attempted to register a second handler for '${channel}'`);
          this.#handlers.set(channel, handler);
        },
      }),
      shell: strict<Real.Shell>('shell', {
        openExternal: async (url) => void this.opened.push(url),
        showItemInFolder: (path) => void this.revealed.push(path),
      }),
    };
  }

  /** A call from a page: by default from the top frame of the open window. */
  async invoke(channel: string, argument?: unknown, from: Partial<Real.IpcMainInvokeEvent> = {}): Promise<unknown> {
    const [window] = this.app.windows;
    const senderFrame = strict<Real.WebFrameMain>('frame', { url: window?.url, parent: null });
    const event = strict<Real.IpcMainInvokeEvent>('event', { sender: window?.contents, senderFrame, ...from });
    const handler = this.#handlers.get(channel);
    if (!handler) throw new Error(`No handler registered for '${channel}'`);
    return structuredClone(await handler(event, structuredClone(argument)));
  }

  #dialog(): Real.Dialog {
    return strict<Real.Dialog>('dialog', {
      showMessageBox: (...args: unknown[]) =>
        new Promise((resolve) => {
          this.app.requireReady('dialog');
          const options = args.at(-1) as Real.MessageBoxOptions;
          const press = (button: string): void => {
            const response = (options.buttons ?? ['OK']).indexOf(button);
            if (response < 0) throw new Error(`There is no button named ${button}`);
            resolve({ response, checkboxChecked: false });
          };
          this.boxes.push({ ...options, press });
        }),
      showOpenDialog: (...args: unknown[]) =>
        new Promise((resolve) => {
          const pick = (path: string | null): void => resolve({ canceled: !path, filePaths: path ? [path] : [] });
          this.pickers.push({ ...(args.at(-1) as Real.OpenDialogOptions), pick });
        }),
    });
  }

  #menus(): typeof Real.Menu {
    const templates = new WeakMap<Real.Menu, Real.MenuItemConstructorOptions[]>();
    return strict<typeof Real.Menu>('Menu', {
      buildFromTemplate: (given) => {
        const template = given as Real.MenuItemConstructorOptions[];
        if (!template.every(({ label, role, type }) => label || role || type)) throw new TypeError('Invalid template');
        const menu = strict<Real.Menu>('menu', { popup: () => void this.popups.push(template) });
        templates.set(menu, template);
        return menu;
      },
      setApplicationMenu: (menu) => {
        this.menu = (menu && templates.get(menu)) ?? [];
      },
    });
  }

  #session(): typeof Real.session {
    const { app } = this;
    const session = strict<Real.Session>('defaultSession', {
      setPermissionCheckHandler: (checkPermission) => void Object.assign(this, { checkPermission }),
      setPermissionRequestHandler: (requestPermission) => void Object.assign(this, { requestPermission }),
      setDevicePermissionHandler: (checkDevice) => void Object.assign(this, { checkDevice }),
    });
    return strict<typeof Real.session>('session', {
      get defaultSession() {
        app.requireReady('session');
        return session;
      },
    });
  }

  #powerSaveBlocker(): Real.PowerSaveBlocker {
    // The first id is 0, as in Electron.
    let nextId = 0;
    return strict<Real.PowerSaveBlocker>('powerSaveBlocker', {
      start: (type) => {
        this.blockers.set(nextId, type);
        return nextId++;
      },
      stop: (id) => this.blockers.delete(id),
    });
  }
}
