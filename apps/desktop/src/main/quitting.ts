import type { App } from 'electron';

interface QuitSteps {
  confirm(): Promise<boolean>;
  cleanUp(): Promise<void>;
}

/** Holds a quit back until the user has agreed and the engine has stored its last frame. */
export function quitCleanly(app: App, { confirm, cleanUp }: QuitSteps): { isDone(): boolean } {
  let state: 'running' | 'preparing' | 'done' = 'running';
  app.on('before-quit', async (event) => {
    if (state === 'done') return;
    event.preventDefault();
    if (state === 'preparing') return;
    state = 'preparing';
    if (!(await confirm())) {
      state = 'running';
      return;
    }
    await cleanUp();
    state = 'done';
    // Electron drops a quit that is asked for while it still handles the one that was just prevented.
    setImmediate(() => app.quit());
  });
  return { isDone: () => state === 'done' };
}
