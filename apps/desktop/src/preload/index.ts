import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, CHANNELS } from './bridge.ts';

const bridge: Bridge = {
  pickPath: (request) => ipcRenderer.invoke(CHANNELS.pickPath, request),
  reveal: (path) => ipcRenderer.invoke(CHANNELS.reveal, path),
  restartEngine: () => ipcRenderer.invoke(CHANNELS.restartEngine),
  onNavigate(listener) {
    // The event would hand the page `ipcRenderer` itself, so only the route is passed on.
    const forward = (_event: unknown, route: string): void => listener(route);
    ipcRenderer.on(CHANNELS.navigate, forward);
    return () => void ipcRenderer.off(CHANNELS.navigate, forward);
  },
};

contextBridge.exposeInMainWorld('framecap', bridge);
