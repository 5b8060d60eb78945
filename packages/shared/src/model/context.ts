import * as z from 'zod';
import { instant } from './session.ts';

/** From least to most severe. */
export const LOG_LEVELS = ['V', 'D', 'I', 'W', 'E', 'F'] as const;

export const logLineSchema = z.object({
  timestamp: instant.describe("On the session's clock, like frames"),
  level: z.enum(LOG_LEVELS),
  tag: z.string(),
  pid: z.int(),
  message: z.string(),
  incident: z.enum(['crash', 'anr']).nullable().describe('Set on the first line of a crash or an ANR'),
});

/** What is in the foreground from this moment on. A null `app` means that neither it nor the log is known. */
export const appSwitchSchema = z.object({
  timestamp: instant,
  app: z.string().nullable(),
  activity: z.string().nullable(),
  appVersion: z.string().nullable(),
});

export type LogLine = z.infer<typeof logLineSchema>;
export type AppSwitch = z.infer<typeof appSwitchSchema>;
