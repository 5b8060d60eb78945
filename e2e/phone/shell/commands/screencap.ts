import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { blankBelow, type Screen, secured } from '../../screens/screen.ts';
import type { PhoneState } from '../../state.ts';
import { type Command, Failure, lines, notSimulated } from '../command.ts';

const SRGB = 1;

const SEVERAL_DISPLAYS = lines(
  '[Warning] Multiple displays were found, but no display id was specified! Defaulting to the first display found, however this default is not guaranteed to be consistent across captures. A display id should be specified.',
  'A display ID can be specified with the [-d display-id] option.',
  'See "dumpsys SurfaceFlinger --display-id" for valid display IDs.',
);

export const screencap: Command = async (args, { phone: { state }, out, err }) => {
  const { values } = parseArgs({ args, options: { p: { type: 'boolean' }, d: { type: 'string' } } });
  const { format = 1, delay, warning, secure = 'black' } = state.screencap;
  if (warning || (state.displays.length > 1 && !values.d))
    await err(typeof warning === 'string' ? warning : SEVERAL_DISPLAYS);
  if (state.secure && secure !== 'black') return out(Buffer.alloc(secure === 'zeros' ? 12 : 0));

  const { width, height, pixels } = visibleScreen(state, values.d);
  if (delay) await sleep(delay);
  if (values.p)
    return out(
      await sharp(pixels, { raw: { width, height, channels: 4 } })
        .png({ adaptiveFiltering: true })
        .toBuffer(),
    );
  const header = state.sdk >= 27 ? [width, height, format, SRGB] : [width, height, format];
  await out(Buffer.from(Uint32Array.from(header).buffer));
  await out(inFormat(pixels, format));
};

function visibleScreen(state: PhoneState, displayId: string | undefined): Screen {
  if (displayId && state.sdk < 29 && displayId.length > 1) throw notSimulated('screencap', ['-d', displayId]);
  const display = state.displays.find(
    ({ id }, index) => !displayId || displayId === (state.sdk >= 29 ? id : String(index)),
  );
  if (!display) throw new Failure(`Failed to take screenshot. Display Id '${displayId}' is not valid.`);
  if (!display.on || !state.screenOn) return blankBelow(state.screen, 0);
  return state.secure ? secured(state.screen, state.statusBarHeight) : state.screen;
}

/** The size of a pixel in each format, and its value as a little-endian number. RGBX's spare byte is not 255. */
const FORMATS: Record<number, [number, (r: number, g: number, b: number) => number]> = {
  2: [4, (r, g, b) => r | (g << 8) | (b << 16)],
  3: [3, (r, g, b) => r | (g << 8) | (b << 16)],
  4: [2, (r, g, b) => ((r >> 3) << 11) | ((g >> 2) << 5) | (b >> 3)],
  5: [4, (r, g, b) => (b | (g << 8) | (r << 16)) + 0xff000000],
};

function inFormat(rgba: Buffer, format: number): Buffer {
  if (format === 1) return rgba;
  const count = rgba.length / 4;
  if (!FORMATS[format]) return Buffer.alloc(count * 8);
  const [size, pack] = FORMATS[format];
  const bytes = Buffer.alloc(count * size);
  for (let at = 0; at < count; at++)
    bytes.writeUIntLE(pack(rgba[4 * at] ?? 0, rgba[4 * at + 1] ?? 0, rgba[4 * at + 2] ?? 0), at * size, size);
  return bytes;
}
