import { createHash } from 'node:crypto';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { FramecapError } from '@framecap/shared/errors';
import { type LogLine, logLineSchema } from '@framecap/shared/model/context';
import {
  LOG_FILE,
  MANIFEST_CSV,
  MANIFEST_FORMAT,
  MANIFEST_JSON,
  MANIFEST_VERSION,
  type Manifest,
  type ManifestFrame,
  manifestSchema,
} from '@framecap/shared/model/manifest';
import { checkOptions } from '@framecap/shared/options/check-options';
import type { Progress } from '../runtime/progress.ts';
import type { ArchiveFile } from './archive.ts';
import { readImage, Unusable } from './read-image.ts';
import { type ImportedFrame, type ImportSource, readEach } from './source.ts';

const MAX_MANIFEST_MEGABYTES = 400;
const MAX_LOG_MEGABYTES = 2000;

/** Null if the files are not a Framecap export. */
export async function fromExport(files: ArchiveFile[]): Promise<ImportSource | null> {
  const byName = new Map(files.filter(({ kind }) => kind === 'file').map((file) => [file.name.normalize(), file]));
  const manifestFile = byName.get(MANIFEST_JSON);
  const manifest = manifestFile && (await readManifest(manifestFile));
  if (!manifest) return null;

  const read = async (frame: ManifestFrame): Promise<ImportedFrame> => {
    const file = byName.get(frame.file.normalize());
    if (!file) throw new Unusable('the manifest lists it, but it is missing');
    const image = await readImage(file);
    if (createHash('sha256').update(image.bytes).digest('hex') !== frame.sha256) {
      throw new Unusable('it has changed since the export: its SHA-256 is not the one in the manifest');
    }
    return { ...frame, image };
  };
  const listed = new Set([
    MANIFEST_JSON,
    MANIFEST_CSV,
    LOG_FILE,
    ...manifest.frames.map(({ file }) => file.normalize()),
  ]);
  return {
    ...manifest,
    total: manifest.frames.length,
    frames(progress) {
      for (const { name } of files)
        if (!listed.has(name.normalize())) progress.skip(name, 'the manifest does not list it');
      return readEach(manifest.frames, ({ file }) => file, read, progress);
    },
    logLines: (progress) => readLog(byName.get(LOG_FILE), progress),
  };
}

function refuse(why: string): never {
  throw new FramecapError(
    'STORAGE_ERROR',
    `${MANIFEST_JSON} ${why}. Export again, or remove it to import the images alone.`,
  );
}

async function readManifest(file: ArchiveFile): Promise<Manifest | null> {
  if (file.size > MAX_MANIFEST_MEGABYTES * 1e6) refuse(`is larger than ${MAX_MANIFEST_MEGABYTES} MB`);
  const value = (await file
    .open()
    .then(json)
    .catch(() => refuse('is not whole JSON'))) as Partial<Manifest> | null;
  if (value?.format !== MANIFEST_FORMAT) return null;
  if (Number(value.version) > MANIFEST_VERSION) {
    throw new FramecapError('NOT_SUPPORTED', 'A newer Framecap wrote this export. Update Framecap to import it.');
  }
  const { data: manifest, error } = manifestSchema.safeParse(value);
  if (!manifest) refuse(`is damaged at ${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
  // The options name the files of later exports, so they are checked like any that a user writes.
  const checked = checkOptions(manifest.session.options);
  if (!checked.ok) refuse(`is damaged at session.options.${checked.problems[0]?.path}`);
  const outOfOrder = manifest.frames.find(({ frameNumber, timestamp }, index, all) => {
    const before = all[index - 1];
    return before && (frameNumber <= before.frameNumber || Date.parse(timestamp) < Date.parse(before.timestamp));
  });
  if (outOfOrder) refuse(`lists frame ${outOfOrder.frameNumber} out of order`);
  return { ...manifest, session: { ...manifest.session, options: checked.options } };
}

async function* readLog(file: ArchiveFile | undefined, progress: Progress): AsyncGenerator<LogLine> {
  if (!file) return;
  if (file.size > MAX_LOG_MEGABYTES * 1e6) return progress.skip(LOG_FILE, `it is larger than ${MAX_LOG_MEGABYTES} MB`);
  let damaged = 0;
  const input = await file.open();
  try {
    for await (const text of createInterface({ input })) {
      progress.signal.throwIfAborted();
      const line = parseLogLine(text);
      if (line) yield line;
      else if (text.trim() !== '') damaged++;
    }
  } finally {
    input.destroy();
  }
  if (damaged > 0) progress.skip(LOG_FILE, `${damaged} of its lines are damaged; the rest were imported`);
}

function parseLogLine(text: string): LogLine | undefined {
  try {
    return logLineSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
