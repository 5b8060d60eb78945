import * as z from 'zod';
import { epochMs, errorCodeSchema, hindranceSchema } from './records.ts';

export const failureSchema = z.object({ code: errorCodeSchema, message: z.string().max(10_000) });

const live = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), sessionId: z.guid(), ...shape });

/** What the agent tells about a session without spooling it. */
export const liveMessageSchema = z.discriminatedUnion('type', [
  live('startFailed', failureSchema.shape),
  live('preview', { time: epochMs }),
  live('poll', {
    time: epochMs,
    changePercent: z.number().min(0).max(100),
    threshold: z.number(),
    captured: z.boolean(),
    timeSinceLastCapture: z.number(),
  }),
  live('hindrance', { reason: hindranceSchema.nullish() }),
]);

export type LiveMessage = z.infer<typeof liveMessageSchema>;
