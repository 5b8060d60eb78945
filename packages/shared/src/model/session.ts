import * as z from 'zod';
import type { CaptureOptions } from '../options/schema.ts';
import { hindranceSchema, pauseReasonSchema, screenSchema, stopReasonSchema } from '../wire/records.ts';

/** ISO 8601 in UTC with milliseconds. */
export const instant = z.iso.datetime();
export const sessionNameSchema = z.string().trim().min(1).max(200);
export const noteSchema = z.string().max(10_000);
export const tagSchema = z.string().trim().min(1).max(50);
/** Options that were checked when the session began, and are passed on as they are. */
export const storedOptionsSchema = z.custom<CaptureOptions>((value) => typeof value === 'object' && value !== null);

export const sourceKindSchema = z.enum(['agent', 'screencap', 'demo', 'stills', 'import']);
export const sessionStateSchema = z.enum([
  'starting',
  'capturing',
  'paused',
  'stopping',
  'disconnected',
  'completed',
  'interrupted',
]);

export const phoneSchema = z.object({
  serial: z.string(),
  hardwareId: z.string().describe('The same over every transport'),
  model: z.string(),
  androidVersion: z.string().nullable(),
  sdk: z.int().nullable(),
  build: z.string().nullable(),
});

export const sessionSchema = z.object({
  id: z.string(),
  name: z.string(),
  state: sessionStateSchema,
  frameCount: z.int(),
  source: sourceKindSchema,
  phone: phoneSchema.nullable(),
  screen: screenSchema.nullable(),
  startedAt: instant,
  endedAt: instant.nullable(),
  duration: z.number().describe('Milliseconds, without pauses'),
  bytes: z.number().describe('Disk use; a file that several frames name counts once'),
  stopReason: stopReasonSchema.nullable(),
  clockOffset: z.number().nullable().describe("The phone's clock less the computer's, in milliseconds"),
  coverFrame: z.int().nullable(),
  tags: z.array(z.string()),
  note: z.string(),
  options: storedOptionsSchema,
});

export const gapSchema = z.object({
  from: instant,
  to: instant.nullable().describe('Null while it lasts'),
  reason: z.enum([...pauseReasonSchema.options, ...hindranceSchema.options, 'agent-killed', 'interrupted']),
  skippedTicks: z.int(),
});

export type SourceKind = z.infer<typeof sourceKindSchema>;
export type SessionState = z.infer<typeof sessionStateSchema>;
export type Phone = z.infer<typeof phoneSchema>;
export type Session = z.infer<typeof sessionSchema>;
export type Gap = z.infer<typeof gapSchema>;
