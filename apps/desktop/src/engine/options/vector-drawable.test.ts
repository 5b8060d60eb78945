import { expect, test } from 'vitest';
import { boundsOf, decode, is, pixelAt, RED } from '../pipeline/testing/pictures.ts';
import { toPng } from './decode-image.ts';

const vector = (content: string, attributes = '') =>
  `<?xml version="1.0"?><vector xmlns:android="http://schemas.android.com/apk/res/android" android:width="20dp" android:height="10dp"
    android:viewportWidth="60" android:viewportHeight="30" ${attributes}>${content}</vector>`;
const path = (attributes: string, data = 'M0,0h20v10H0z') => `<path android:pathData="${data}" ${attributes}/>`;
const draw = async (xml: string | Buffer, size?: { width: number; height: number }) =>
  decode(await toPng(Buffer.from(xml), { size }));
const red = path('android:fillColor="#F00"');

test('is drawn at 3 pixels a dp, or sharply at the size that is asked for', async () => {
  const own = await draw(Buffer.from(`\ufeff${vector(red)}`, 'utf16le'));
  expect([own.width, own.height, boundsOf(own, is(RED))]).toEqual([60, 30, { x: 0, y: 0, width: 20, height: 10 }]);
  expect(boundsOf(await draw(vector(red), { width: 600, height: 60 }), is(RED))).toEqual({
    x: 0,
    y: 0,
    width: 200,
    height: 20,
  });
});

test('a group scales, then turns about its pivot, then moves', async () => {
  const group = `<group android:pivotX="10" android:scaleX="0.5" android:rotation="90" android:translateX="30" android:translateY="10">${red}</group>`;
  expect(boundsOf(await draw(vector(group)), is(RED))).toEqual({ x: 30, y: 5, width: 10, height: 10 });
});

test('strokes, fill rules, alpha and tint', async () => {
  const line = path(
    'android:strokeColor="#FF0000" android:strokeWidth="4" android:strokeLineCap="square"',
    'M10,10H30',
  );
  expect(boundsOf(await draw(vector(line)), is(RED))).toEqual({ x: 8, y: 8, width: 24, height: 4 });
  const ring = await draw(
    vector(
      path(
        'android:fillColor="#8F00" android:fillAlpha="0.5" android:fillType="evenOdd"',
        'M0,0h30v30H0zM10,10h10v10H10z',
      ),
    ),
  );
  expect([ring.rgba[3], ring.rgba[(15 * 60 + 15) * 4 + 3]]).toEqual([68, 0]);
  expect(
    pixelAt(await draw(vector(path('android:fillColor="@android:color/white"'), 'android:tint="#F00"')), 1, 1),
  ).toEqual(RED);
});

test.each([
  [vector('<clip-path android:pathData="M0,0z"/>'), '<clip-path>'],
  [
    vector('<path android:pathData="M0,0z"><aapt:attr name="android:fillColor"><gradient/></aapt:attr></path>'),
    '<gradient>',
  ],
  [vector(path('android:trimPathEnd="0.5"')), 'android:trimPathEnd'],
  [vector(path('android:fillColor="@color/brand"')), '@color/brand'],
  [vector(path('', 'M0,0&quot;/>&lt;image')), 'android:pathData'],
  ['<shape/>', '<shape>'],
  ['<vector>', 'Missing end tag'],
])('refuses by name what it cannot draw: %#', async (xml, name) => {
  await expect(draw(xml)).rejects.toThrow(name);
});
