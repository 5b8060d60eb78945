import * as z from 'zod';
import { ERROR_CODES } from '../errors.ts';

/** Milliseconds since 1970, within the years that an ISO 8601 date can name. */
export const epochMs = z.int().min(0).max(253_402_300_799_999);
const side = z.int().min(1).max(16_384);
const text = z.string().max(10_000);

export const imageFormatSchema = z.enum(['jpeg', 'png']);
export const triggerSchema = z.enum(['interval', 'first', 'change', 'max-interval', 'manual', 'import']);
export const pauseReasonSchema = z.enum(['paused', 'library-full', 'phone-full']);
export const hindranceSchema = z.enum(['screen-off', 'overloaded', 'region-outside', 'capture-failed', 'disconnected']);
export const stopReasonSchema = z.enum([
  'user',
  'phone',
  'limit',
  'locked',
  'projection-ended',
  'agent-killed',
  'error',
  'interrupted',
]);
export const errorCodeSchema = z.enum(ERROR_CODES);
export const screenSchema = z.object({ width: side, height: side, density: z.int().min(0) });

const record = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), sessionId: z.guid(), seq: z.int().min(1), time: epochMs, ...shape });

/** What every source tells the library, in order. `docs/protocol.md` explains the fields. */
export const sessionRecordSchema = z.discriminatedUnion('type', [
  record('started', { screen: screenSchema }),
  record('frame', {
    frameNumber: z.int().min(0),
    width: side,
    height: side,
    format: imageFormatSchema,
    trigger: triggerSchema,
    changePercent: z.number().min(0).max(100),
    black: z.boolean(),
    repeat: z.boolean(),
    phonePath: text.nullish(),
  }),
  record('paused', { reason: pauseReasonSchema }),
  record('resumed', {}),
  record('gap', { from: epochMs, reason: hindranceSchema, skippedTicks: z.int().min(0) }),
  record('storageWarning', { availableSpace: z.number(), threshold: z.number() }),
  record('overlayError', { overlayIndex: z.int().min(0), overlayType: z.enum(['text', 'image']), message: text }),
  record('error', { code: errorCodeSchema, message: text }),
  record('stopped', { reason: stopReasonSchema }),
]);

export type SessionRecord = z.infer<typeof sessionRecordSchema>;
export type FrameRecord = Extract<SessionRecord, { type: 'frame' }>;
export type ImageFormat = z.infer<typeof imageFormatSchema>;
export type Trigger = z.infer<typeof triggerSchema>;
export type PauseReason = z.infer<typeof pauseReasonSchema>;
export type Hindrance = z.infer<typeof hindranceSchema>;
export type StopReason = z.infer<typeof stopReasonSchema>;
export type Screen = z.infer<typeof screenSchema>;
