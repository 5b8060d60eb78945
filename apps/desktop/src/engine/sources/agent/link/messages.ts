import { FramecapError } from '@framecap/shared/errors';
import type { WireMessage } from '@framecap/shared/wire/codec';
import { type LiveMessage, liveMessageSchema } from '@framecap/shared/wire/live';
import { type ImageFormat, type SessionRecord, sessionRecordSchema } from '@framecap/shared/wire/records';
import type * as z from 'zod';

export type SessionMessage = SessionRecord | LiveMessage;

const LIVE_TYPES = new Set<string>(liveMessageSchema.options.map(({ shape }) => shape.type.value));
const RECORD_TYPES = new Set<string>(sessionRecordSchema.options.map(({ shape }) => shape.type.value));
const SIGNATURES: Record<ImageFormat, number[]> = { jpeg: [0xff, 0xd8, 0xff], png: [0x89, 0x50, 0x4e, 0x47] };

/** The agent broke the protocol, so nothing more on that connection is trusted. */
export class ProtocolError extends FramecapError {
  constructor(what: string, cause?: unknown) {
    super('AGENT_UNAVAILABLE', `The agent sent something that Framecap cannot use. ${what}`, { cause });
  }
}

export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown, what: string): z.infer<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const fields = parsed.error.issues.slice(0, 3).map(({ path }) => path.join('.') || 'content');
  throw new ProtocolError(`A ${what} has an invalid ${fields.join(', ')}.`, parsed.error);
}

/** Null for a heartbeat, and for a live message of a later version. */
export function sessionMessageOf({ header, body }: WireMessage): SessionMessage | null {
  if (LIVE_TYPES.has(header.type)) {
    const message = checked(liveMessageSchema, header, `${header.type} message`);
    if (message.type === 'preview') checkImage(body, 'jpeg');
    return message;
  }
  if (!RECORD_TYPES.has(header.type) && !('seq' in header)) return null;
  const record = checked(sessionRecordSchema, header, 'record');
  if (record.type === 'frame' && !record.repeat) checkImage(body, record.format);
  return record;
}

function checkImage(body: Uint8Array, format: ImageFormat): void {
  if (!SIGNATURES[format].every((byte, index) => body[index] === byte)) {
    throw new ProtocolError(`An image is not the ${format.toUpperCase()} that it claims to be.`);
  }
}
