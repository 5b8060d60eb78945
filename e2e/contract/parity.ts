import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CaptureOptionsInput } from '@framecap/shared/options/schema';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { BLUE, boundsOf, is, RED, screenOf } from '../../apps/desktop/src/engine/pipeline/testing/pictures.ts';
import { asScreen, type ContractRig, PNG, SCREEN, SIZE } from './contract-rig.ts';

/** The screen with a part of it shifted in colour by amounts on both sides of the tolerance. */
function withPatch(number: number) {
  const pixels = SCREEN.pixels.map((value, at) => {
    const inPatch = at % 4 < 3 && Math.floor(at / 4 / SIZE.width / 140) === number;
    return inPatch ? value ^ (at % 17) : value;
  });
  return { ...SIZE, pixels: Buffer.from(pixels) };
}

/** The Kotlin pipeline, in the agent, against the TypeScript one, behind screencap. */
export function pipelinesAgree(rig: ContractRig): void {
  async function both({ image, ...rest }: CaptureOptionsInput) {
    const frames = [];
    for (const source of ['agent', 'screencap'] as const) {
      const [frame] = await rig.run(source, { image: { ...PNG, ...image }, ...rest });
      frames.push(await rig.pixels(frame));
    }
    const [kotlin, typescript] = frames;
    expect([kotlin.width, kotlin.height]).toEqual([typescript.width, typescript.height]);
    const differences = [...kotlin.rgba].map((value, at) => Math.abs(value - typescript.rgba[at]));
    const worst = differences.reduce((a, b) => Math.max(a, b));
    return { kotlin, typescript, worst };
  }

  test.each([
    [{ excludeStatusBar: true }],
    [{ region: { x: 0.123, y: 0.01, width: 0.5, height: 0.777 }, excludeStatusBar: true }],
    [{ region: { x: 200, y: 500, width: 300, height: 300, unit: 'pixels' as const } }],
  ])('on every pixel of %j', async (image) => {
    expect((await both({ image })).worst).toBe(0);
  });

  test('on every pixel of image overlays, translucent ones too', async () => {
    const source = join(rig.sandbox.root, 'veil.png');
    const rgba = Buffer.from(Array.from({ length: 41 * 33 * 4 }, (_, at) => (at * 37) % 256));
    writeFileSync(
      source,
      await sharp(rgba, { raw: { width: 41, height: 33, channels: 4 } })
        .png()
        .toBuffer(),
    );
    const { kotlin, worst } = await both({
      overlays: [
        { type: 'image', source, position: 'center' },
        { type: 'image', source, position: { x: 0.9, y: 0.33, unit: 'percentage' }, opacity: 0.5 },
        { type: 'image', source: 'logo', position: 'bottom-left', opacity: 0.85 },
      ],
    });
    expect(kotlin.rgba.equals(SCREEN.pixels)).toBe(false);
    expect(worst).toBe(0);
  });

  // Their filters differ, so scaled pixels may; where things land may not.
  test.each([0.1, 0.5, 0.77])('on the size and the layout at scale %d', async (scaleResolution) => {
    await rig.phone.show(asScreen(screenOf(SIZE, BLUE, { x: 60, y: 130, width: 140, height: 300, rgb: RED })));
    const { kotlin, typescript } = await both({ image: { scaleResolution, excludeStatusBar: true } });
    const [a, b] = [kotlin, typescript].map((frame) => boundsOf(frame, ([red]) => red > 127));
    expect(Math.abs(a.y - 100 * scaleResolution)).toBeLessThanOrEqual(1);
    for (const key of ['x', 'y', 'width', 'height']) expect(Math.abs(a[key] - b[key])).toBeLessThanOrEqual(1);
  });

  test('on the box around text, to within its rounding', async () => {
    await rig.phone.show(asScreen(screenOf(SIZE, BLUE)));
    const style = { fontSize: 21, padding: 6, backgroundColor: '#F00', fontWeight: 'bold' as const };
    const { kotlin, typescript } = await both({
      overlays: [{ type: 'text', content: 'Checkout, step 3\nÉté', position: 'bottom-left', style }],
    });
    const [a, b] = [kotlin, typescript].map((frame) => boundsOf(frame, is(RED)));
    expect([a.x, a.y, a.height]).toEqual([b.x, b.y, b.height]);
    expect(Math.abs(a.width - b.width)).toBeLessThanOrEqual(2);
  });

  test.each([
    [{}],
    [
      {
        sampleRate: 3,
        detectionRegion: { x: 0.1, y: 0.2, width: 0.7, height: 0.7 },
        ignoreRegions: [{ x: 0.3, y: 0.3, width: 0.25, height: 0.2 }],
      },
    ],
  ])('on each change percentage, with %j', async (rules) => {
    const capture = {
      mode: 'change-detection' as const,
      changeDetection: { threshold: 1, minInterval: 100, ...rules },
    };
    const percentages = [];
    for (const source of ['agent', 'screencap'] as const) {
      await rig.phone.show(SCREEN);
      const sessionId = await rig.start(rig.request(source, { capture, image: { excludeStatusBar: true } }));
      for (const number of [1, 2, 3]) await rig.showAndPoll(sessionId, withPatch(number));
      await rig.stop(sessionId);
      percentages.push((await rig.frames(sessionId)).map(({ changePercent }) => changePercent));
    }
    expect(percentages[0]).toHaveLength(4);
    expect(percentages[0].some((percent) => percent < 100)).toBe(true);
    expect(percentages[1]).toEqual(percentages[0]);
  });
}
