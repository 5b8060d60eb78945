import * as z from 'zod';
import { hindranceSchema, pauseReasonSchema } from '../wire/records.ts';
import { instant, sessionNameSchema, storedOptionsSchema } from './session.ts';

export const captureSourceSchema = z.enum(['agent', 'screencap', 'demo']);

export const captureRequestSchema = z.strictObject({
  serial: z.string().optional().describe('By default ANDROID_SERIAL, or the only phone'),
  source: z.enum(['agent', 'screencap']).optional(),
  name: sessionNameSchema.optional(),
  options: z.unknown().optional().describe('CaptureOptions, as in an options file'),
  baseDirectory: z.string().optional().describe('Where relative image sources and `drawable/` are looked up'),
  logcat: z.boolean().optional(),
  wait: z.boolean().optional().describe('If false, answer at once; a failure then comes as `onCaptureError`'),
  unattended: z.boolean().optional(),
  consentTimeout: z.int().min(1000).max(3_600_000).optional().describe('Milliseconds to wait for consent; 2 minutes'),
  reinstallAgent: z.boolean().optional().describe('The user agreed to uninstall an agent that cannot be upgraded'),
});

/** A session that is starting or running. */
export const captureSchema = z.object({
  sessionId: z.string(),
  serial: z.string(),
  model: z.string(),
  name: z.string(),
  source: captureSourceSchema,
  state: z.enum(['connecting', 'installing', 'awaiting-consent', 'capturing', 'paused', 'stopping', 'disconnected']),
  consentDeadline: instant.nullable(),
  pauseReason: pauseReasonSchema.nullable(),
  hindrance: hindranceSchema.nullable().describe('Why no frames come at the moment'),
  frameCount: z.int(),
  bytes: z.number(),
  skippedTicks: z.int(),
  elapsed: z.number().describe('Milliseconds, without pauses'),
  framesPerSecond: z.number().describe('The rate really reached of late'),
  backlog: z.int().describe('Frames still to be fetched after a reconnect'),
  black: z.boolean().describe('The latest frame is black'),
  notices: z.array(z.string()).describe('Options not applied, warnings and the like'),
  options: storedOptionsSchema,
});

export type CaptureSourceKind = z.infer<typeof captureSourceSchema>;
export type CaptureRequest = z.infer<typeof captureRequestSchema>;
export type Capture = z.infer<typeof captureSchema>;

/** The header of each message in `GET /api/previews`; the body is the image. */
export type PreviewHeader = {
  type: 'preview';
  sessionId: string;
  time: number;
  format: 'jpeg' | 'png';
  /** Null for an image that is only a preview, and not stored. */
  frameNumber: number | null;
  /** Of a frame. Any other preview is small. */
  size?: { width: number; height: number };
};
