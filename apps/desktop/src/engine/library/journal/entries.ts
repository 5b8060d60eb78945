import { LOG_LEVELS } from '@framecap/shared/model/context';
import { phoneSchema, sourceKindSchema, storedOptionsSchema } from '@framecap/shared/model/session';
import {
  epochMs,
  hindranceSchema,
  pauseReasonSchema,
  screenSchema,
  stopReasonSchema,
  triggerSchema,
} from '@framecap/shared/wire/records';
import * as z from 'zod';
import { IMAGE_FILE } from '../folder/layout.ts';

// This is the released format. A field or a listed value may be added; none may be removed, renamed or made stricter.

const count = z.int().min(0);
const file = z.string().regex(IMAGE_FILE);
const entry = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape });
/** An entry that stands for a numbered record of the source. Those that a repair made have the number 0. */
const record = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  entry(type, { seq: count, time: epochMs, ...shape });

export const entrySchema = z.discriminatedUnion('type', [
  entry('session', {
    version: z.int(),
    libraryId: z.string(),
    time: epochMs,
    name: z.string(),
    source: sourceKindSchema,
    phone: phoneSchema.nullable(),
    options: storedOptionsSchema,
    rejoin: z.unknown().optional(),
  }),
  record('started', { screen: screenSchema }),
  record('frame', {
    frameNumber: count,
    file,
    sha256: z.string().length(64),
    bytes: count,
    width: count,
    height: count,
    trigger: triggerSchema,
    changePercent: z.number(),
    black: z.boolean(),
  }),
  record('erasedFrame', { frameNumber: count, file }),
  record('paused', { reason: pauseReasonSchema }),
  record('resumed', {}),
  record('gap', { from: epochMs, reason: hindranceSchema, skippedTicks: count }),
  record('notice', { detail: z.unknown() }),
  record('stopped', { reason: stopReasonSchema }),
  entry('abandoned', {}),
  entry('clockOffset', { milliseconds: z.number() }),
  entry('app', {
    time: z.number(),
    app: z.string().nullable(),
    activity: z.string().nullable(),
    appVersion: z.string().nullable(),
  }),
  entry('log', {
    time: z.number(),
    level: z.enum(LOG_LEVELS),
    tag: z.string(),
    pid: z.number(),
    message: z.string(),
    incident: z.enum(['crash', 'anr']).nullable(),
  }),
  entry('editSession', {
    name: z.string().optional(),
    tags: z.array(z.string()).optional(),
    note: z.string().optional(),
  }),
  entry('editFrame', { frameNumber: count, starred: z.boolean().optional(), note: z.string().optional() }),
  entry('erase', { ranges: z.array(z.tuple([count, count])) }),
  entry('deleted', { time: epochMs }),
  entry('restored', {}),
]);

export type Entry = z.infer<typeof entrySchema>;
export type EntryOf<Type extends Entry['type']> = Extract<Entry, { type: Type }>;
