import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { type Bridge, CHANNELS } from './bridge.ts';

const exposed: Record<string, Bridge> = {};
const ipcRenderer = Object.assign(new EventEmitter(), { invoke: vi.fn() });
vi.doMock('electron', () => ({
  ipcRenderer,
  contextBridge: { exposeInMainWorld: (name: string, api: Bridge) => Object.assign(exposed, { [name]: api }) },
}));
await import('./index.ts');

test("the page gets four functions, and a failure in the shell's own words", async () => {
  expect(Object.keys(exposed.framecap)).toEqual(['pickPath', 'reveal', 'restartEngine', 'onNavigate']);
  ipcRenderer.invoke.mockRejectedValue(new Error("Error invoking remote method 'framecap:reveal': Error: It's gone."));
  await expect(exposed.framecap.reveal('a.png')).rejects.toThrow(/^It's gone\.$/);
  expect(ipcRenderer.invoke).toHaveBeenCalledWith(CHANNELS.reveal, 'a.png');
});

test('a route reaches the page without the event, which holds ipcRenderer', () => {
  const listener = vi.fn();
  const stop = exposed.framecap.onNavigate(listener);
  ipcRenderer.emit(CHANNELS.navigate, { sender: ipcRenderer }, '/help');
  stop();
  ipcRenderer.emit(CHANNELS.navigate, { sender: ipcRenderer }, '/settings');
  expect(listener.mock.calls).toEqual([['/help']]);
});
