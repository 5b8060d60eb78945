import sharp from 'sharp';
import { generatedScreen } from '../../phone/index.ts';
import { expect } from '../fixtures.ts';
import { livePreview } from './capture-page.ts';
import { test } from './with-phone.ts';

// Neither side is a multiple of eight, so the JPEG decoder's reduced sizes have to round.
const SCREEN = generatedScreen(3, { width: 1082, height: 2277 });

test.use({ phoneOptions: { screen: SCREEN } });

for (const format of ['jpeg', 'png'] as const) {
  test(`a ${format} frame is painted whole and in its colours, at the size shown`, async ({ page, open, rig }) => {
    await open();
    await rig.start({ source: 'screencap', options: { capture: { interval: 200 }, image: { format } } });
    const meanError = async (): Promise<number> => {
      const painted = await livePreview(page).evaluate((canvas: HTMLCanvasElement) => ({
        url: canvas.toDataURL(),
        fits: canvas.height === canvas.clientHeight,
      }));
      if (!painted.fits) return Number.POSITIVE_INFINITY;
      const png = Buffer.from(painted.url.split(',')[1], 'base64');
      const { data, info } = await sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
      const expected = await sharp(SCREEN.pixels, { raw: { width: SCREEN.width, height: SCREEN.height, channels: 4 } })
        .resize(info.width, info.height, { fit: 'fill' })
        .toBuffer();
      expect(info.width / info.height).toBeCloseTo(SCREEN.width / SCREEN.height, 2);
      return data.reduce((sum, level, at) => sum + Math.abs(level - expected[at]), 0) / data.length;
    };
    // Of 255. That rounding moves edges by part of a pixel, which alone gives about 2.
    await expect.poll(meanError).toBeLessThan(3);
  });
}
