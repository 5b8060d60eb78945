import * as z from 'zod';
import type { CaptureOptions } from '../options/schema.ts';
import { failureSchema } from './live.ts';

const count = z.int().min(0);
const nothing = z.object({});

const statusSchema = z.object({
  agentVersion: z.string().max(100),
  sdk: z.int(),
  clock: z.number(),
  freeBytes: z.number(),
  permissions: z.object({ screen: z.boolean(), notifications: z.boolean() }),
  sessions: z.array(
    z.object({
      sessionId: z.string(),
      libraryId: z.string(),
      state: z.enum(['prepared', 'capturing', 'paused', 'stopping', 'ended']),
      lastSeq: count,
      waitingFrames: count,
    }),
  ),
});

/** The fields of each request from the desktop. `docs/protocol.md` explains them. */
export interface Requests {
  hello: { libraryId: string };
  status: Record<string, never>;
  image: { key: string; error?: string };
  prepare: { sessionId: string; name: string; clock: number; options: CaptureOptions };
  attach: { sessionId: string; afterSeq: number };
  pause: { sessionId: string; reason: 'paused' | 'library-full' };
  resume: { sessionId: string };
  stop: { sessionId: string };
  still: { sessionId: string };
  preview: { sessionId: string; enabled: boolean };
  cleanup: { force: boolean };
}

export const resultSchemas = {
  hello: statusSchema,
  status: statusSchema,
  image: nothing,
  prepare: nothing,
  attach: nothing,
  pause: nothing,
  resume: nothing,
  stop: nothing,
  still: z.object({ frameNumber: count }),
  preview: nothing,
  cleanup: z.object({ deletedFrames: count, undeliveredFrames: count }),
} satisfies Record<keyof Requests, z.ZodType>;

export const replySchema = z.object({ id: z.int(), result: z.unknown().optional(), error: failureSchema.optional() });

export type Result<Type extends keyof Requests> = z.infer<(typeof resultSchemas)[Type]>;
export type LinkStatus = z.infer<typeof statusSchema>;
export type HeldSession = LinkStatus['sessions'][number];
