import { rmSync } from 'node:fs';
import { CHANGED_PERCENT_HEADER, diffUrl, frameImageUrl, thumbnailUrl } from '@framecap/shared/api/urls';
import { toFramecapError } from '@framecap/shared/errors';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Recorder } from '../../library/testing/recorder.ts';
import { plainImage } from '../../library/testing/sample-session.ts';
import { filesIn, openTestLibrary } from '../../library/testing/test-library.ts';
import { imageRoutes } from './images.ts';

async function serve(...images: (Buffer | string)[]) {
  const library = await openTestLibrary();
  const recorder = await Recorder.start(library);
  const frames = await Promise.all(images.map((image) => recorder.frame(image, { format: 'png' })));
  const app = imageRoutes(library).onError((error, context) =>
    context.text(`${toFramecapError(error).code} ${error.message}`, 400),
  );
  const get = async (url: string, headers = {}) => app.request(url, { headers });
  return { library, frames, get };
}

const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());
const white = (width: number, height: number) => plainImage('white', 'png', { width, height });

test('an image is served as stored, for no disk cache, and can be checked by its tag', async () => {
  const image = await plainImage('red');
  const { frames, get } = await serve(image);
  const response = await get(frameImageUrl(frames[0]));
  expect(await bytesOf(response)).toEqual(image);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'image/png',
    'cache-control': 'no-store',
  });
  expect((await get(frameImageUrl(frames[0]), { 'if-none-match': response.headers.get('etag') })).status).toBe(304);
});

test('a thumbnail is made once for all the frames of an image', async () => {
  const image = await plainImage('red', 'png', { width: 1080, height: 2280 });
  const { library, frames, get } = await serve(image, image);
  const thumbnail = await bytesOf(await get(thumbnailUrl(frames[0], 160)));
  expect(await sharp(thumbnail).metadata()).toMatchObject({ width: 160, height: 338 });
  rmSync(library.pathOf(frames[0]));
  expect(await bytesOf(await get(thumbnailUrl(frames[1], 160)))).toEqual(thumbnail);
  expect(filesIn(library.directory).filter((file) => file.startsWith('thumbnails'))).toHaveLength(1);
  expect(await (await get(frameImageUrl(frames[0]))).text()).toMatch(/^NOT_FOUND The image .* is missing/);
});

test('what is no image, or too large to decode, is refused by name', async () => {
  const huge = await sharp({ create: { width: 8000, height: 8000, channels: 3, background: 'white' } })
    .png({ compressionLevel: 1 })
    .toBuffer();
  const { frames, get } = await serve('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', huge);
  const answer = async (url: string) => (await get(url)).text();
  expect(await answer(thumbnailUrl(frames[0]))).toMatch(/^NOT_SUPPORTED.*neither a JPEG nor a PNG/);
  expect(await answer(thumbnailUrl(frames[1]))).toMatch(/^NOT_SUPPORTED.*pixel limit/);
  expect(await answer(diffUrl(frames[1], frames[1]))).toMatch(/^NOT_SUPPORTED.*pixel limit/);
  expect(await answer(`${thumbnailUrl(frames[0])}1`)).toMatch(/^BAD_REQUEST/);
  expect(await answer(frameImageUrl({ sessionId: '..%2F..', frameNumber: 0 }))).toMatch(/^NOT_FOUND/);
});

test('a diff marks exactly the changed pixels, also between sizes', async () => {
  const patch = { input: await plainImage('#ddd', 'png', { width: 100, height: 500 }), left: 300, top: 150 };
  const patched = await sharp(await white(1000, 1000))
    .composite([patch])
    .png()
    .toBuffer();
  const { frames, get } = await serve(await white(1000, 1000), patched, await white(500, 500), await white(1000, 250));
  const diff = async (a: number, b: number) => {
    const response = await get(diffUrl(frames[a], frames[b]));
    const { data, info } = await sharp(await bytesOf(response))
      .extractChannel('alpha')
      .raw()
      .toBuffer({ resolveWithObject: true });
    const percent = Number(response.headers.get(CHANGED_PERCENT_HEADER));
    return [percent, `${info.width}x${info.height}`, data.filter(Boolean).length, data.indexOf(255)];
  };
  expect(await diff(0, 1)).toEqual([5, '1000x1000', 50_000, 150_300]);
  expect(await diff(0, 2)).toEqual([0, '500x500', 0, -1]);
  expect(await diff(3, 0)).toEqual([75, '1000x1000', 750_000, 250_000]);
  expect(await diff(1, 3)).toEqual([4, '1000x250', 10_000, 150_300]);
});
