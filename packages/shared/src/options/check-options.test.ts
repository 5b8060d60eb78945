import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkOptions, parseOptions } from './check-options.ts';
import { resolveColor } from './colors.ts';

const problemsOf = (value: unknown) => {
  const checked = checkOptions(value);
  return checked.ok ? {} : Object.fromEntries(checked.problems.map(({ path, message }) => [path, message]));
};
const at = (path: string, value: unknown) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
const text = (rest: object) => ({ overlays: [{ type: 'text', content: 'a', position: 'center', ...rest }] });

test('nothing at all means a JPEG at quality 80 each second', () => {
  expect(parseOptions({})).toEqual({
    capture: {
      mode: 'interval',
      interval: 1000,
      changeDetection: {
        threshold: 10,
        minInterval: 500,
        maxInterval: 0,
        sampleRate: 10,
        ignoreRegions: [],
        settle: 0,
      },
      keepAwake: false,
      limit: {},
    },
    image: { format: 'jpeg', quality: 80, scaleResolution: 1, excludeStatusBar: false },
    storage: {
      saveFrames: false,
      location: 'private',
      warningThreshold: 104_857_600,
      fileNaming: { prefix: 'capture_', dateFormat: 'yyyyMMdd_HHmmss_SSS', framePadding: 5 },
    },
    performance: {
      overlayCacheSize: 10_485_760,
      imageReaderBuffers: 2,
      executorShutdownTimeout: 5000,
      executorForcedShutdownTimeout: 1000,
    },
    notification: expect.objectContaining({
      title: 'Screen Capture Active',
      priority: 'low',
      updateInterval: 10,
      showPauseAction: false,
    }),
    overlays: [],
  });
  expect(parseOptions(undefined)).toEqual(parseOptions({}));
});

test.each([
  ['capture.interval', 100, 60_000],
  ['capture.changeDetection.threshold', 1, 100],
  ['capture.changeDetection.minInterval', 100, 60_000],
  ['capture.changeDetection.sampleRate', 1, 100],
  ['image.quality', 0, 100],
  ['image.scaleResolution', 0.1, 1],
  ['storage.fileNaming.framePadding', 1, 10],
  ['performance.imageReaderBuffers', 1, 10],
  ['performance.executorShutdownTimeout', 100, 30_000],
  ['performance.executorForcedShutdownTimeout', 100, 10_000],
])('%s runs from %d to %d', (path, min, max) => {
  for (const good of [min, max]) expect(parseOptions(at(path, good))).toHaveProperty(path, good);
  for (const bad of [min - 1, max + 1, Number.NaN, null]) {
    expect(problemsOf(at(path, bad))).toEqual({ [path]: expect.stringMatching(`^${bad} .* from ${min} to ${max}`) });
  }
});

test('every problem comes at once, with its path, its value and what is allowed', () => {
  expect(
    problemsOf({
      capture: { mode: 'burst', changeDetection: { threshold: '5', maxInterval: 200 } },
      image: { region: { x: 10, y: 0.5, width: 0.5, height: 0.7 } },
      overlays: [
        { type: 'video' },
        { type: 'text', position: { x: 1 } },
        { type: 'image', source: 'a', position: 'left' },
      ],
    }),
  ).toEqual({
    'capture.mode': '"burst" is not allowed. Use interval or change-detection.',
    'capture.changeDetection.threshold': '"5" is not allowed. Use a number from 1 to 100 (%), without quotes.',
    'capture.changeDetection.maxInterval': '200 is not allowed. Use 0 for off, or at least minInterval (500).',
    'image.region.x': '10 is not allowed. Use a fraction from 0 to 1, such as 0.25 for 25%, or add "unit": "pixels".',
    'image.region.height': "0.7 from y = 0.5 reaches past the screen's edge. Keep y + height at most 1.",
    'overlays.0.type': '"video" is not allowed. Use text or image.',
    'overlays.1.content': 'This is missing. Use text of at most 10000 characters.',
    'overlays.1.position.y': 'This is missing. Use a number.',
    'overlays.2.position':
      '"left" is not allowed. Use top-left, top-right, bottom-left, bottom-right, center or {x, y, unit}.',
  });
  expect(() => parseOptions([])).toThrow(expect.objectContaining({ code: 'INVALID_OPTIONS' }));
});

test.each([
  ['capture.intervall', 'Did you mean interval?'],
  ['capture.change_detection', 'Did you mean changeDetection?'],
  ['image.scale', 'Did you mean scaleResolution?'],
  ['overlay', 'Did you mean overlays?'],
  ['quality', 'Did you mean image.quality?'],
  ['capture.threshold', 'Did you mean capture.changeDetection.threshold?'],
  ['capture.limit.zzzzzz', 'use frames or duration.'],
  ['constructor', 'There is no such option.'],
  ['__proto__', 'There is no such option.'],
])('the unknown key %s is an error', (path, hint) => {
  expect(Object.entries(problemsOf(at(path, 1)))).toEqual([[path, expect.stringContaining(hint)]]);
});

test('listed values take any letter case, and jpg, null and $schema are understood', () => {
  const region = { x: 0, y: 0, width: 5, height: 5 };
  const loose = {
    $schema: './options.schema.json',
    capture: { mode: 'Change-Detection', limit: { frames: null } },
    image: { format: 'JPG', region: { ...region, unit: 'PIXELS' } },
    ...text({ type: 'Text', position: 'TOP-LEFT', style: { fontWeight: 'Bold' } }),
  };
  const exact = {
    capture: { mode: 'change-detection' },
    image: { format: 'jpeg', region: { ...region, unit: 'pixels' } },
    ...text({ position: 'top-left', style: { fontWeight: 'bold' } }),
  };
  expect(parseOptions(loose)).toEqual(parseOptions(exact));
});

test("the library's autoStopTimeout is a time limit", () => {
  const checked = checkOptions({ capture: { autoStopTimeout: 5000 } });
  expect(checked).toMatchObject({ options: { capture: { limit: { duration: 5000 } } }, notes: [expect.any(String)] });
});

test.each([
  ['storage.fileNaming.dateFormat', 'yyyy/MM', 'it would put "/" into a name'],
  ['storage.fileNaming.dateFormat', 'yyyy-MM-ddTHH', 'T is not a pattern letter'],
  ['storage.fileNaming.dateFormat', "HH'h", 'a quote is not closed'],
  ['storage.fileNaming.prefix', 'NUL.', 'Windows reserves'],
  ['storage.outputDirectory', 'Pictures/App', 'not an absolute path'],
  ['storage.outputDirectory', '/sdcard/Pictures/../Android', '".."'],
  ['storage.outputDirectory', '/storage/emulated/0/Android/data/x/files', 'belongs to an app'],
  ['storage.outputDirectory', '/storage/emulated/0/PicturesX', 'not in a public folder'],
  ['notification.color', 'red', '#RGB, #RRGGBB or #AARRGGBB'],
])('%s refuses %s', (path, value, reason) => {
  expect(problemsOf(at(path, value))).toEqual({ [path]: expect.stringContaining(reason) });
});

test('limits on lists and on the length of a file name', () => {
  const overlays = (count: number) => ({ overlays: Array(count).fill(text({}).overlays[0]) });
  expect(problemsOf(overlays(64))).toEqual({});
  expect(problemsOf(overlays(100_000))).toEqual({ overlays: 'The list is too long. Use at most 64 overlays.' });
  expect(problemsOf(at('storage.fileNaming.prefix', '語'.repeat(70)))).toEqual({
    'storage.fileNaming': expect.stringContaining('over 255'),
  });
});

describe('colours', () => {
  test.each([
    ['#f80', '#FFFF8800'],
    ['#12ab34', '#FF12AB34'],
    ['#80FF0000', '#80FF0000'],
    ['#00000080', '#80000000'],
    ['#00000000', '#00000000'],
  ])('%s is %s', (written, resolved) => {
    expect([resolveColor(written), resolveColor(resolved)]).toEqual([resolved, resolved]);
  });

  test('each 8-digit colour but a translucent black gets a note', () => {
    expect(checkOptions(text({ style: { color: '#FF000080', backgroundColor: '#00000099' } }))).toMatchObject({
      notes: [
        'overlays.0.style.color: #FF000080 is read as #AARRGGBB: #000080 at 100% opacity. If you meant the alpha to come last, write #80FF0000.',
      ],
    });
  });
});

test('whatever is put wherever, checking never throws, and what passes checks again unchanged', async () => {
  const region = { x: 0.1, y: 0.1, width: 0.5, height: 0.5 };
  const full = parseOptions({
    capture: { changeDetection: { detectionRegion: region, ignoreRegions: [region] }, limit: { frames: 3 } },
    overlays: [
      ...text({}).overlays,
      { type: 'image', source: 'logo', position: { x: 1, y: 2 }, size: { width: 3, height: 4 } },
    ],
  });
  const pathsOf = (value: unknown): string[][] =>
    Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, child]) => [
      [key],
      ...pathsOf(child).map((path) => [key, ...path]),
    ]);
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.nat(1000),
    fc.constantFrom('PNG', 'pixels', '#fff', 0.5, { toString: 1, valueOf: 1 }),
  );
  await fc.assert(
    fc.property(fc.constantFrom(...pathsOf(full)), values, (path, value) => {
      const options = structuredClone(full);
      path.slice(0, -1).reduce((node, key) => node[key], options)[path.at(-1)] = value;
      const checked = checkOptions(options);
      if (checked.ok) expect(parseOptions(checked.options)).toEqual(checked.options);
      else for (const { message } of checked.problems) expect(message).toMatch(/Use|use|mean|Keep|Give|Close|Shorten/);
    }),
    { seed: 4, numRuns: 3000 },
  );
});
