import { existsSync } from 'node:fs';
import type { App } from 'electron';
import type { FakeWindow } from './fake-window.ts';
import { Events, strict } from './strict.ts';

/** The life cycle, after `Browser::Quit` and `Browser::OnWindowAllClosed` in Electron's source. */
export class FakeApp {
  readonly events = new Events();
  readonly real: App;
  windows: FakeWindow[] = [];
  ready = false;
  exited = false;
  badge = 0;
  lockedIn: string | null = null;
  #userData: string;
  #quitting = false;

  constructor({ userData, isFirst, platform }: { userData: string; isFirst: boolean; platform: NodeJS.Platform }) {
    this.#userData = userData;
    const setBadgeCount = (count = 0): boolean => {
      this.badge = count;
      return true;
    };
    this.real = strict<App>('app', {
      on: this.events.listen(() => this.real),
      getPath: () => this.#userData,
      setPath: (_name, path) => {
        if (!existsSync(path)) throw new Error(`Failed to set path: ${path} does not exist`);
        if (this.ready || this.lockedIn) throw new Error('userData is already in use');
        this.#userData = path;
      },
      requestSingleInstanceLock: () => {
        this.lockedIn = this.#userData;
        return isFirst;
      },
      whenReady: async () => {
        await new Promise(setImmediate);
        this.ready = true;
      },
      quit: () => this.#quit(),
      setAppUserModelId: platform === 'win32' ? () => {} : undefined,
      setBadgeCount: platform === 'win32' ? undefined : setBadgeCount,
    });
  }

  requireReady(what: string): void {
    if (!this.ready) throw new Error(`${what} can only be used after app is ready`);
  }

  add(window: FakeWindow): void {
    this.requireReady('BrowserWindow');
    this.windows.push(window);
    this.events.emit('web-contents-created', {}, window.contents);
    window.events.on('closed', () => {
      this.windows = this.windows.filter((other) => other !== window);
      if (this.windows.length > 0) return;
      if (this.#quitting) this.exited = true;
      else if (!this.events.emit('window-all-closed')) this.#quit();
    });
  }

  /** A quit from the menu or a signal. Promises settle before Electron notes what the listeners decided. */
  quitNatively(): void {
    setImmediate(() => this.#closeAll(proceeds));
    const proceeds = this.events.proceeds('before-quit');
  }

  #quit(): void {
    if (!this.#quitting) this.#closeAll(this.events.proceeds('before-quit'));
  }

  #closeAll(proceeds: boolean): void {
    this.#quitting = proceeds;
    if (!proceeds) return;
    if (this.windows.length === 0) this.exited = true;
    // Windows close a moment later, not within the call.
    setImmediate(() => {
      if (!this.windows.every((window) => window.close())) this.#quitting = false;
    });
  }
}
