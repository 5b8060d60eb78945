import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { encodeWithin } from './gif.ts';
import { planShots } from './gif-timing.ts';

const frames = (times: number[]) =>
  times.map((time, index) => ({ timestamp: new Date(time).toISOString(), sha256: `${index}` }));

test('rounding to hundredths never adds up', () => {
  const shots = planShots(frames(Array.from({ length: 301 }, (_, index) => index * 104)), 600);
  expect(shots?.slice(0, -1).reduce((sum, { delay }) => sum + delay, 0)).toBe(300 * 104);
});

test('a delay stays within what GIF and browsers can show', () => {
  expect(planShots(frames([0, 3, 3_600_000]), 600)?.map(({ delay }) => delay)).toEqual([20, 60_000, 1000]);
});

test('too many different frames give no plan', () => {
  expect(planShots(frames([0, 100, 200]), 2)).toBeNull();
});

test('a GIF shrinks until it fits, or is refused', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'framecap-gif-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const size = { width: 400, height: 400 };
  const noise = createHash('shake256', { outputLength: 400 * 400 * 3 }).digest();
  await sharp(noise, { raw: { ...size, channels: 3 } }).toFile(join(folder, 'noise.png'));
  const selection = { pathOf: () => join(folder, 'noise.png') };
  const progress = { signal: new AbortController().signal, advance() {}, skip() {} };
  const within = (bytes: number) => encodeWithin(bytes, selection, planShots(frames([0]), 1), size, progress);

  const gif = await within(100_000);
  expect(gif.length).toBeLessThanOrEqual(100_000);
  expect((await sharp(gif).metadata()).width).toBeLessThan(400);
  await expect(within(5000)).rejects.toThrow(/do not fit/);
});
