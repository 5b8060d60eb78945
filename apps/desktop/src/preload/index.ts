import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, CHANNELS } from './bridge.ts';

/** Electron puts the channel's name before a failure's message, which is no help to a user. */
function ask<Answer>(channel: string, argument?: unknown): Promise<Answer> {
  return ipcRenderer.invoke(channel, argument).catch(({ message }: Error) => {
    throw new Error(message.replace(/^Error invoking remote method '.*?': (\w*Error: )?/, ''));
  });
}

const bridge: Bridge = {
  pickPath: (request) => ask(CHANNELS.pickPath, request),
  reveal: (path) => ask(CHANNELS.reveal, path),
  restartEngine: () => ask(CHANNELS.restartEngine),
  onNavigate(listener) {
    // The event would hand the page `ipcRenderer` itself, so only the route is passed on.
    const forward = (_event: unknown, route: string): void => listener(route);
    ipcRenderer.on(CHANNELS.navigate, forward);
    return () => void ipcRenderer.off(CHANNELS.navigate, forward);
  },
};

contextBridge.exposeInMainWorld('framecap', bridge);
