import { isBlack, sampleGrid, takeSamples } from '@framecap/shared/pixels/detection';
import type { Screen } from '@framecap/shared/wire/records';
import type { GrabbedScreen } from './screen-feed.ts';

/** The whole screen, losslessly. */
export async function encodeStill(grabbed: GrabbedScreen): Promise<{ png: Buffer; screen: Screen; black: boolean }> {
  const { encode, imageOf } = await import('./raster.ts');
  const { width, height, density } = grabbed;
  const grid = sampleGrid({ sampleRate: 10, ignoreRegions: [] }, grabbed, { x: 0, y: 0, width, height });
  return {
    png: await encode(imageOf(grabbed), 'png'),
    screen: { width, height, density },
    black: isBlack(takeSamples(grid, grabbed.rgba), grabbed.statusBarHeight),
  };
}
