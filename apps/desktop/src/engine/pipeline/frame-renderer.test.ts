import { parseOptions } from '@framecap/shared/options/check-options';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { renderFrame, requireArea } from './frame-renderer.ts';
import { OverlayPainter } from './overlays.ts';
import { encodeStill } from './still.ts';
import {
  BLACK,
  BLUE,
  boundsOf,
  decode,
  GREEN,
  is,
  pixelAt,
  RED,
  screenOf,
  solidPng,
  WHITE,
} from './testing/pictures.ts';

const SIZE = { width: 400, height: 300 };
const PLAIN = screenOf(SIZE, BLUE);
const MARKED = screenOf(
  SIZE,
  BLUE,
  { x: 0, y: 0, width: 400, height: 20, rgb: GREEN },
  { x: 100, y: 120, width: 60, height: 40, rgb: RED },
);
const STAMP = {
  sessionId: '123e4567-e89b-42d3-a456-426614174000',
  frameNumber: 7,
  time: Date.parse('2024-01-15T10:30:45.123Z'),
};
const images = new Map<string, { png: Buffer } | { error: string }>([
  ['red', { png: await solidPng({ width: 30, height: 20 }, RED) }],
  ['green', { png: await solidPng({ width: 30, height: 20 }, GREEN) }],
  ['gone', { error: 'No such image.' }],
]);

async function render({ image = {}, ...rest }: { image?: object; [section: string]: unknown }, screen = PLAIN) {
  const options = parseOptions({ image: { format: 'png', ...image }, ...rest });
  const failures = [];
  const painter = new OverlayPainter({ options, images }, (failure) => failures.push(failure));
  const make = () => renderFrame(screen, requireArea(options, screen), options.image, painter, STAMP);
  const [frame, again] = await Promise.all([make(), make()]);
  expect(again.image.equals(frame.image)).toBe(true);
  return { ...(await decode(frame.image)), file: frame.image, places: frame.overlays, failures };
}

const picture = (source: string, rest: object = {}) => ({ type: 'image', source, position: 'top-left', ...rest });
const text = (content: string, style: object = {}) =>
  render({ overlays: [{ type: 'text', content, position: 'top-left', style }] });

describe('the image', () => {
  test('a PNG holds every pixel, and so does a still', async () => {
    expect((await render({}, MARKED)).rgba.equals(MARKED.rgba)).toBe(true);
    const still = await encodeStill(MARKED);
    expect((await decode(still.png)).rgba.equals(MARKED.rgba)).toBe(true);
    expect([still.black, (await encodeStill(screenOf(SIZE, BLACK))).black]).toEqual([false, true]);
  });

  test('a JPEG grows with its quality', async () => {
    const [worst, usual, best] = await Promise.all(
      [0, 80, 100].map((quality) => render({ image: { format: 'jpeg', quality } }, MARKED)),
    );
    expect((await sharp(usual.file).metadata()).format).toBe('jpeg');
    expect(pixelAt(usual, 130, 140)).toEqual(RED.map((value) => expect.closeTo(value, -1)));
    expect(worst.file.length).toBeLessThan(usual.file.length);
    expect(usual.file.length).toBeLessThan(best.file.length);
  });

  test('takes the region, cuts the status bar from it, scales, and only then draws', async () => {
    const image = { region: { x: 0.25, y: 0, width: 0.5, height: 0.6 }, excludeStatusBar: true };
    const cropped = await render({ image }, MARKED);
    expect(cropped).toMatchObject({ width: 200, height: 160 });
    expect([boundsOf(cropped, is(GREEN)), boundsOf(cropped, is(RED))]).toEqual([
      null,
      { x: 0, y: 100, width: 60, height: 40 },
    ]);
    const scaled = await render({ image: { ...image, scaleResolution: 0.5 }, overlays: [picture('green')] }, MARKED);
    expect(scaled).toMatchObject({ width: 100, height: 80 });
    expect(boundsOf(scaled, ([red]) => red > 127)).toEqual({ x: 0, y: 50, width: 30, height: 20 });
    expect(boundsOf(scaled, is(GREEN))).toEqual({ x: 10, y: 10, width: 30, height: 20 });
  });
});

describe('image overlays', () => {
  test.each([
    ['top-right', 360, 10],
    ['bottom-left', 10, 270],
    ['bottom-right', 360, 270],
    ['center', 185, 140],
    [{ x: 50, y: 900 }, 50, 280],
    [{ x: 0.5, y: 0.1, unit: 'percentage' }, 200, 30],
  ])('at %j', async (position, x, y) => {
    const frame = await render({ overlays: [picture('red', { position })] });
    expect([boundsOf(frame, is(RED)), ...frame.places]).toEqual(Array(2).fill({ x, y, width: 30, height: 20 }));
  });

  test('are sized, clipped, blended and drawn in order', async () => {
    const frame = await render({
      overlays: [picture('red', { size: { width: 900, height: 50 } }), picture('green', { opacity: 0.5 })],
    });
    expect(boundsOf(frame, is(RED))).toEqual({ x: 0, y: 10, width: 400, height: 50 });
    // Skia blends in 8 bits, so half of 255 comes out a step off.
    expect(pixelAt(frame, 20, 20)).toEqual([127.5, 127.5, 0].map((value) => expect.closeTo(value, -0.5)));
    expect(pixelAt(PLAIN, 20, 20)).toEqual(BLUE);
  });

  test('are drawn though the cache has no room', async () => {
    expect(pixelAt(await render({ overlays: [picture('red')], performance: { overlayCacheSize: 0 } }), 20, 20)).toEqual(
      RED,
    );
  });

  test('one that fails is reported once, and the others are drawn', async () => {
    const frame = await render({ overlays: [picture('gone'), picture('red')] });
    expect(frame.failures).toEqual([{ overlayIndex: 0, overlayType: 'image', message: 'No such image.' }]);
    expect([frame.places[0], pixelAt(frame, 20, 20)]).toEqual([null, RED]);
  });
});

describe('text overlays', () => {
  test('are white on half-transparent black by default', async () => {
    const frame = await text('Hello');
    expect(boundsOf(frame, (rgb) => !is(BLUE)(rgb))).toEqual({ x: 10, y: 10, width: 49, height: 33 });
    expect(pixelAt(frame, 12, 12)).toEqual([0, 0, 127]);
    expect(boundsOf(frame, ([red, green]) => red > 200 && green > 200)).not.toBeNull();
  });

  test('follow size, padding, colours and weight', async () => {
    const style = { fontSize: 100, padding: 5, color: '#0F0', backgroundColor: '#80FF0000' };
    const [normal, bold] = [await text('H', style), await text('H', { ...style, fontWeight: 'bold' })];
    expect(normal.places[0].height).toBe(130);
    expect(pixelAt(normal, 11, 11)).toEqual([128, 0, 127]);
    // Roboto's capitals are 0.71 em high, and stand on the baseline.
    const letter = boundsOf(normal, is(GREEN));
    expect([letter.height, letter.y + letter.height]).toEqual([71, 10 + 5 + 95]);
    expect(boundsOf(bold, is(GREEN)).width).toBeGreaterThan(letter.width);
  });

  test.each([
    ['left', 0],
    ['center', 0.5],
    ['right', 1],
  ])('align lines to the %s', async (textAlign, share) => {
    const frame = await text(`I\r\n${' '.repeat(20)}`, { fontSize: 40, padding: 0, textAlign });
    expect(frame.places[0].height).toBe(96);
    expect(Math.abs(boundsOf(frame, is(WHITE)).x - 10 - share * frame.places[0].width)).toBeLessThan(10);
  });

  test('fill in their variables, and leave other braces', async () => {
    const filled = await text('{frameNumber} {timestamp}\n{sessionId} {frameNumber}');
    expect(filled.rgba.equals((await text(`7 2024-01-15T10:30:45.123Z\n${STAMP.sessionId} 7`)).rgba)).toBe(true);
    expect((await text('{other}')).places[0].width).toBeGreaterThan((await text('other')).places[0].width);
  });

  test.each(['Ж', 'Ω', 'ł', 'ệ'])('draw %s with a letter of its own', async (letter) => {
    expect((await text(letter)).rgba.equals((await text('\u{10FFFD}')).rgba)).toBe(false);
  });

  test('may be empty', async () => {
    expect((await text('', { padding: 0 })).rgba.equals(PLAIN.rgba)).toBe(true);
  });
});
