import type { BrowserWindow, BrowserWindowConstructorOptions, HandlerDetails, WebContents } from 'electron';
import { Events, strict } from './strict.ts';

export class FakeWindow {
  readonly options: BrowserWindowConstructorOptions;
  readonly events = new Events();
  readonly pageEvents = new Events();
  readonly loads: string[] = [];
  readonly sent: unknown[][] = [];
  readonly contents: WebContents;
  readonly real: BrowserWindow;
  url = '';
  progress: unknown[] = [];
  minimized = false;
  focused = false;
  destroyed = false;
  #openHandler: Parameters<WebContents['setWindowOpenHandler']>[0] = () => ({ action: 'allow' });

  constructor(options: BrowserWindowConstructorOptions) {
    if (options.windowStatePersistence && !options.name) throw new Error('A window with no name is not remembered');
    this.options = options;
    const isDestroyed = (): boolean => this.destroyed;
    const contents: Partial<WebContents> = {
      on: this.pageEvents.listen(() => this.contents),
      getURL: () => this.url,
      send: (...message) => void this.sent.push(structuredClone(message)),
      setWindowOpenHandler: (handler) => {
        this.#openHandler = handler;
      },
    };
    this.contents = strict('webContents', contents, isDestroyed);
    const window: Partial<BrowserWindow> = {
      on: this.events.listen(() => this.real),
      webContents: this.contents,
      loadURL: async (url) => {
        this.loads.push(url);
        this.url = url;
      },
      setProgressBar: (...progress) => {
        this.progress = progress;
      },
      isMinimized: () => this.minimized,
      restore: () => {
        this.minimized = false;
      },
      focus: () => {
        this.focused = !this.minimized;
      },
    };
    this.real = strict('window', window, isDestroyed);
  }

  /** Presses the close button, and says whether it closed. */
  close(): boolean {
    if (!this.events.proceeds('close')) return false;
    this.destroyed = true;
    this.events.emit('closed');
    return true;
  }

  /** What becomes of a link with `target="_blank"`. */
  openLink(url: string): string {
    return this.#openHandler(strict<HandlerDetails>('details', { url })).action;
  }
}
