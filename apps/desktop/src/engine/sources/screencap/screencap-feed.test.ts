import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { PhoneShell } from '../../devices/phone-shell.ts';
import { ScreenOffError } from '../../pipeline/screen-feed.ts';
import { ScreencapFeed } from './screencap-feed.ts';

const RED_PIXEL = gzipSync(Uint32Array.of(1, 1, 1, 1, 0xff0000ff));
const { signal } = new AbortController();

/** A phone that goes on giving its last screen while it sleeps, and whose window dump shows no status bar. */
function stalePhone() {
  const state = { wakefulness: 'Awake' };
  const answer = (script: string) => {
    if (script.startsWith('screencap')) return RED_PIXEL;
    if (script === 'wm density') return 'Physical density: 420\nOverride density: 480\n';
    return script.startsWith('dumpsys power') ? `  mWakefulness=${state.wakefulness}\n` : '';
  };
  const shell = { run: async (script: string) => ({ output: Buffer.from(answer(script)), exitCode: 0 }) };
  return { state, feed: new ScreencapFeed(shell as unknown as PhoneShell) };
}

test('a sleeping phone gives no stale screen, and an unchanged one the same object', async () => {
  const { state, feed } = stalePhone();
  const first = await feed.grab(signal);
  state.wakefulness = 'Dozing';
  await expect(feed.grab(signal)).rejects.toThrow(ScreenOffError);
  state.wakefulness = 'Awake';
  expect(await feed.grab(signal)).toBe(first);
});

test('a status bar that the phone does not tell is 24 dp at the density in use', async () => {
  expect(await stalePhone().feed.grab(signal)).toMatchObject({ density: 480, statusBarHeight: 72 });
});
