import { buffer } from 'node:stream/consumers';
import { messageOf } from '@framecap/shared/errors';
import type { Size } from '@framecap/shared/pixels/geometry';
import { MAX_BODY_BYTES } from '@framecap/shared/wire/codec';
import { type ImageFormat, screenSchema } from '@framecap/shared/wire/records';
import { withImageBytes } from '../library/images/decode.ts';
import type { ArchiveFile } from './archive.ts';

export interface Image extends Size {
  bytes: Buffer;
  format: ImageFormat;
}

/** Why a file is left out; the rest of the import goes on. */
export class Unusable extends Error {}

export function unreadable(error: unknown): never {
  throw new Unusable(`it cannot be read (${messageOf(error).split('\n')[0]})`);
}

/** Goes by the content, not the name. Only PNG and JPEG reach a decoder. */
export async function readImage(file: ArchiveFile): Promise<Image> {
  if (file.kind === 'folder') throw new Unusable('it is a folder; import it by itself');
  if (file.kind === 'other') throw new Unusable('it is a link, or not an ordinary file');
  if (file.size > MAX_BODY_BYTES) throw new Unusable(`it is larger than ${MAX_BODY_BYTES / 2 ** 20} MB`);
  const bytes = await file.open().then(buffer).catch(unreadable);
  const signature = bytes.subarray(0, 4).toString('hex');
  const format = signature === '89504e47' ? 'png' : signature.startsWith('ffd8ff') ? 'jpeg' : null;
  if (!format) throw new Unusable('it is not a PNG or JPEG image');
  const { width, height } = await withImageBytes(bytes, (image) => image.metadata()).catch(unreadable);
  if (!screenSchema.safeParse({ width, height, density: 0 }).success)
    throw new Unusable(`it is too large, at ${width} × ${height}`);
  return { bytes, format, width, height };
}
