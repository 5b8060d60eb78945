import type { CaptureOptionsInput } from '@framecap/shared/options/schema';
import { captureOptionsSchema } from '@framecap/shared/options/schema';
import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { roboto } from '../../pipeline/fonts.ts';
import type { OpenLibrary } from '../open-library.ts';
import { Recorder, SCREEN } from '../testing/recorder.ts';
import { openTestLibrary } from '../testing/test-library.ts';

interface Look {
  clock?: string;
  page?: string;
  total?: string;
  paper?: number;
  button?: string;
  stamp?: string;
}

function draw({
  clock = '9:41',
  page = 'Cart',
  total = '12.50',
  paper = 255,
  button = '#d33',
  stamp = '',
}: Look): Buffer {
  const canvas = createCanvas(SCREEN.width, SCREEN.height);
  const pen = canvas.getContext('2d');
  const write = (text: string, size: number, colour: string, x: number, y: number) =>
    Object.assign(pen, { font: roboto(size, 400), fillStyle: colour }).fillText(text, x, y);
  Object.assign(pen, { fillStyle: `rgb(${paper}, ${paper}, ${paper})` }).fillRect(0, 0, SCREEN.width, SCREEN.height);
  write(clock, 37, 'black', 50, 80);
  for (let row = 0; row < 10; row++) write(`${page}, item ${row}`, 42, 'black', 50, 300 + row * 140);
  write(`Total ${total}`, 32, '#757575', 50, 1800);
  Object.assign(pen, { fillStyle: button }).fillRect(900, 2000, 60, 60);
  write(stamp, 14, 'black', 18, SCREEN.height - 22);
  return canvas.encodeSync('jpeg', 80);
}

async function record(library: OpenLibrary, looks: Look[], options: CaptureOptionsInput = {}): Promise<Recorder> {
  const recorder = await Recorder.start(library, { options: captureOptionsSchema.parse(options) });
  await Promise.all(looks.map((look) => recorder.frame(draw(look))));
  return recorder;
}

async function distinctIn(library: OpenLibrary, { id }: Recorder): Promise<number[]> {
  await library.prepareFilter(id, { distinct: true });
  return [...library.frames(id, { distinct: true })].map(({ frameNumber }) => frameNumber);
}

const clocks = [{}, { clock: '9:42' }];
const stamps = [{ stamp: '2025-03-01T10:00:00.000Z' }, { stamp: '2025-03-01T10:48:27.659Z' }];
const totals = [...'0689'].map((digit) => ({ total: `12.5${digit}` }));

test.each<[string, Look[], number[], CaptureOptionsInput?]>([
  ['a ticking clock is no new screen', clocks, [0]],
  [
    'nor is a screen that is visited again',
    [{}, { page: 'Pay' }, { clock: '9:42' }, { page: 'Pay', clock: '9:43' }],
    [0, 1],
  ],
  ['one digit of small grey text is', totals, [0, 1, 2, 3]],
  ['so is another colour of the same brightness', [{}, { button: '#1a8f5a' }], [0, 1]],
  ['slow drift adds up to one', [255, 251, 247, 243, 239].map((paper) => ({ paper })), [0, 2, 4]],
  ['the top counts when the status bar is cut off', clocks, [0, 1], { image: { excludeStatusBar: true } }],
  ['a time that the app shows counts', stamps, [0, 1]],
  [
    'a time that an overlay shows does not',
    stamps,
    [0],
    { overlays: [{ type: 'text', content: '{timestamp}', position: 'bottom-left' }] },
  ],
  [
    'nor does an ignored region',
    totals,
    [0],
    { capture: { changeDetection: { ignoreRegions: [{ x: 0, y: 0.75, width: 0.5, height: 0.05 }] } } },
  ],
])('%s', async (_name, looks, expected, options) => {
  const library = await openTestLibrary();
  expect(await distinctIn(library, await record(library, looks, options))).toEqual(expected);
});

test('comparing goes on where it left off, after a restart and past an unreadable image', async () => {
  const first = await openTestLibrary();
  const before = await record(first, [{}, { page: 'Pay' }]);
  expect(await distinctIn(first, before)).toEqual([0, 1]);
  await first.close();

  const library = await openTestLibrary(first.directory);
  const after = new Recorder(before.id, await library.continueSession(before.id));
  for (const image of [draw({ clock: '9:50' }), 'no image', undefined, draw({ page: 'Done' })])
    await after.frame(image);
  expect(await distinctIn(library, after)).toEqual([0, 1, 3, 5]);
  await library.deleteFrames(after.id, { ranges: [[0, 0]] });
  expect(await distinctIn(library, after)).toEqual([1, 2, 3, 5]);
});
