import { type Activity, isBusy, underWay } from '@framecap/shared/model/activity';
import type { BrowserWindow } from 'electron';
import type { ElectronApi } from './setup.ts';

/** Asks only if quitting would cut something short. */
export async function mayQuit(
  { dialog }: ElectronApi,
  parent: () => BrowserWindow,
  activity: Activity,
): Promise<boolean> {
  if (!isBusy(activity)) return true;
  const { captures, transfers } = underWay(activity);
  const { response } = await dialog.showMessageBox(parent(), {
    type: 'question',
    message: captures.length > 0 ? 'Stop capturing and quit?' : 'Cancel the transfer and quit?',
    detail: [
      ...captures.map(({ model }) => `The capture of ${model} ends. Every frame so far is kept.`),
      ...transfers.map(({ kind, path }) => `The ${kind} of ${path} is cancelled.`),
    ].join('\n'),
    buttons: ['Keep Running', 'Quit'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/**
 * Gives the flags for another try, or null to quit. Settings is out of reach without an engine, so this is the way
 * out when the library's disk is gone.
 */
export async function afterEngineFailure(
  { dialog }: ElectronApi,
  parent: BrowserWindow,
  reason: string,
): Promise<string[] | null> {
  const { response } = await dialog.showMessageBox(parent, {
    type: 'error',
    message: "Framecap's engine is not running",
    detail: reason,
    buttons: ['Try Again', 'Use Another Library…', 'Quit'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  if (response !== 1) return response === 0 ? [] : null;
  const title = 'Choose an empty folder or another library, for this run';
  const [folder] = (await dialog.showOpenDialog(parent, { title, properties: ['openDirectory', 'createDirectory'] }))
    .filePaths;
  return folder ? ['--library', folder] : [];
}
