import * as z from 'zod';

export const settingsSchema = z.object({
  libraryDirectory: z.string().nullable().describe('Null for the default place'),
  adbPath: z.string().nullable().describe('Null to search for it'),
  theme: z.enum(['system', 'light', 'dark']),
  defaultPreset: z.string().nullable(),
  unattended: z.boolean(),
  phones: z
    .record(z.string(), z.object({ options: z.unknown(), logcat: z.boolean() }))
    .describe('What the interface last used for each phone, by its `hardwareId`'),
});

export type Settings = z.infer<typeof settingsSchema>;
