import { type Activity, IDLE, isBusy, taskbarProgress, underWay } from '@framecap/shared/model/activity';
import type { MainWindow } from './main-window.ts';
import type { ElectronApi } from './setup.ts';

/** Shows the engine's work in the dock or taskbar, and keeps the computer awake for it. The display may sleep. */
export class Indicators {
  readonly #electron: ElectronApi;
  readonly #window: MainWindow;
  #blocker: number | null = null;
  activity: Activity = IDLE;

  constructor(electron: ElectronApi, window: MainWindow) {
    this.#electron = electron;
    this.#window = window;
  }

  show(activity: Activity): void {
    const { app, powerSaveBlocker } = this.#electron;
    this.activity = activity;
    if (isBusy(activity)) {
      this.#blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    } else if (this.#blocker !== null) {
      powerSaveBlocker.stop(this.#blocker);
      this.#blocker = null;
    }
    this.#window.current?.setProgressBar(...taskbarProgress(activity));
    // Windows has no badge.
    app.setBadgeCount?.(underWay(activity).captures.length);
  }
}
