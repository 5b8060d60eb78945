import * as z from 'zod';

export const DEMO_SERIAL = 'demo';

export const deviceSchema = z.object({
  serial: z.string(),
  hardwareId: z.string().describe('The same on every transport, once the phone has been ready'),
  model: z.string(),
  state: z.string().describe("adb's word for it: `device` when ready, else `unauthorized`, `offline` and so on"),
  transport: z.enum(['usb', 'wireless', 'demo']),
  androidVersion: z.string().nullable(),
  sdk: z.int().nullable(),
  advice: z.string().nullable().describe('What to do to make it ready'),
});

export const adbStatusSchema = z.object({
  state: z.enum(['connecting', 'ready', 'missing', 'unreachable']),
  advice: z.string().nullable(),
});

export const agentStatusSchema = z.object({
  installed: z.boolean(),
  version: z.string().nullable(),
  permissions: z.object({ screen: z.boolean(), notifications: z.boolean() }).nullable(),
  waitingFrames: z.int(),
  freeBytes: z.number().nullable(),
});

export type Device = z.infer<typeof deviceSchema>;
export type AdbStatus = z.infer<typeof adbStatusSchema>;
export type AgentStatus = z.infer<typeof agentStatusSchema>;
