import { createReadStream } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import { checkOptions, colorNotes } from '@framecap/shared/options/check-options';
import { readOptionsFile } from '@framecap/shared/options/options-file';
import { invalidOptions } from '@framecap/shared/options/problems';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import { resolveOptions } from '../../engine/options/resolve-plan.ts';
import { homeDirectory } from '../../engine/runtime/places.ts';
import type { CommonFlags } from '../arguments.ts';
import { printResult, say, table } from '../terminal/output.ts';

/** Well past the limit on options files, so that an endless or huge file is refused without being read whole. */
const READ_AT_MOST = 2 * 1024 * 1024;

export async function loadOptions(file: string): Promise<CaptureOptions> {
  const bytes = await buffer(createReadStream(file, { end: READ_AT_MOST })).catch((error: unknown) => {
    throw new FramecapError(
      'INVALID_OPTIONS',
      `The options file cannot be read (${messageOf(error)}). Check its path.`,
    );
  });
  const checked = checkOptions(readOptionsFile(bytes));
  if (!checked.ok) throw invalidOptions(checked.problems);
  // How colours are read is among a capture's own notices.
  const toldLater = colorNotes(checked.options);
  for (const note of checked.notes) if (!toldLater.includes(note)) say(`Note: ${note}`);
  return checked.options;
}

export async function check(file: string, flags: CommonFlags): Promise<void> {
  const options = await loadOptions(file);
  for (const note of colorNotes(options)) say(`Note: ${note}`);
  await checkImages(options, dirname(resolve(file)));
  printResult(flags, options, JSON.stringify(options, null, 2));
}

/** An image that is too large refuses a start. One that cannot be found does not, and so is only a note. */
async function checkImages(options: CaptureOptions, baseDirectory: string): Promise<void> {
  const { images } = await resolveOptions(options, { baseDirectory, home: homeDirectory(process.env) });
  for (const [source, image] of images) {
    const isOnPhone = /^(content|file):\/\//i.test(source);
    if ('error' in image && !isOnPhone) say(`Note: ${image.error}`);
  }
}

export async function presets(flags: CommonFlags): Promise<void> {
  const { askEngine } = await import('../connection/with-engine.ts');
  await askEngine(flags, async ({ api }) => {
    const list = await api.options.presets();
    printResult(flags, list, table(list.map(({ name, description }) => [name, description])));
  });
}
