import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseOptions } from '@framecap/shared/options/check-options';
import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { BLUE, decode, GREEN, pixelAt, RED, solidPng } from '../pipeline/testing/pictures.ts';
import { BUNDLED_IMAGES } from './bundled-images.ts';
import { resolveOptions } from './resolve-plan.ts';

const root = mkdtempSync(join(tmpdir(), 'framecap-images-'));
const places = { home: join(root, 'home'), baseDirectory: join(root, 'project') };
const SMALL = { width: 8, height: 4 };
afterAll(() => rmSync(root, { recursive: true }));

function put(path: string, bytes: Uint8Array | string): string {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), bytes);
  return join(root, path);
}

async function resolveImage(source: string, size?: object) {
  const { images } = await resolveOptions(
    parseOptions({ overlays: [{ type: 'image', source, size, position: 'center' }] }),
    places,
  );
  const image = images.get(source);
  if ('error' in image) throw new Error(image.error);
  return decode(image.png);
}

test.each([...BUNDLED_IMAGES.keys()])('%s is bundled, and drawn afresh at any size', async (name) => {
  expect(await resolveImage(name, { width: 300, height: 200 })).toMatchObject({ width: 300, height: 200 });
});

test('a name is looked for beside the file, then among added images, then among bundled ones', async () => {
  put('home/images/flag.png', await solidPng(SMALL, GREEN));
  expect(pixelAt(await resolveImage('flag'), 0, 0)).toEqual(GREEN);
  put('project/drawable-xxhdpi/flag.png', await solidPng(SMALL, BLUE));
  expect(pixelAt(await resolveImage('flag'), 0, 0)).toEqual(BLUE);
  put(
    'project/drawable/flag.webp',
    await sharp(await solidPng(SMALL, RED))
      .webp({ lossless: true })
      .toBuffer(),
  );
  expect(pixelAt(await resolveImage('@drawable/flag'), 0, 0)).toEqual(RED);
});

test('a file on the computer is found by any form of its path, and turned upright', async () => {
  const path = put(
    'project/art/my mark é.jpg',
    await sharp(await solidPng(SMALL, RED))
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer(),
  );
  for (const source of [path, 'art/my mark é.jpg', pathToFileURL(path).href]) {
    expect(await resolveImage(source)).toMatchObject({ width: 4, height: 8 });
  }
});

test('a large image shrinks to the size at which it is drawn', async () => {
  const path = put('large.png', await solidPng({ width: 5000, height: 100 }, RED));
  expect(await resolveImage(path, { width: 40, height: 30 })).toMatchObject({ width: 40, height: 30 });
  expect(await resolveImage(path)).toMatchObject({ width: 4096, height: 100 });
});

test.each([
  ['nothing', 'no image has that name'],
  ['art/none.png', 'there is no file'],
  [root, 'there is no file'],
  [put('notes.png', 'plain text'), 'it is not a PNG'],
  ['https://example.invalid/a.png', 'https:// is not supported'],
  ['content://media/1', 'Use a real phone'],
])('%s loses only its overlay', async (source, reason) => {
  await expect(resolveImage(source)).rejects.toMatchObject({ name: 'Error', message: expect.stringContaining(reason) });
});

test('an image past a limit refuses the start', async () => {
  const heavy = put('heavy.png', '');
  truncateSync(heavy, 33 * 1024 * 1024);
  const wide = put('wide.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="10000" height="5001"/>');
  for (const [source, limit] of [
    [heavy, '32 MB'],
    [wide, '50 megapixels'],
  ]) {
    const problems = [{ path: 'overlays.0.source', message: expect.stringContaining(limit) }];
    await expect(resolveImage(source)).rejects.toMatchObject({ code: 'INVALID_OPTIONS', details: { problems } });
  }
});

test('resolves colours and icons, and notes an icon that failed', async () => {
  const written = parseOptions({
    notification: { color: '#0af', icon: 'logo', smallIcon: 'nothing' },
    overlays: [{ type: 'text', content: 'a', position: 'center' }],
  });
  const { options, images, notes } = await resolveOptions(written, places);
  expect(options).toMatchObject({
    notification: { color: '#FF00AAFF' },
    overlays: [{ style: { color: '#FFFFFFFF', backgroundColor: '#80000000' } }],
  });
  expect(written.notification.color).toBe('#0af');
  expect(images.get('logo')).toHaveProperty('png');
  expect(notes).toEqual([expect.stringMatching(/^notification.smallIcon: /)]);
});
