import * as z from 'zod';
import { appSwitchSchema } from './context.ts';
import { frameSchema } from './frame.ts';
import { gapSchema, sessionSchema } from './session.ts';

export const MANIFEST_FORMAT = 'framecap-export';
export const MANIFEST_VERSION = 1;
export const MANIFEST_JSON = 'manifest.json';
export const MANIFEST_CSV = 'manifest.csv';
/** One `LogLine` a line. Written only for a session with a log. */
export const LOG_FILE = 'logcat.jsonl';

export const manifestFrameSchema = frameSchema.omit({ sessionId: true }).extend({
  file: z.string().describe('A name beside the manifest'),
});

export const manifestSchema = z.object({
  format: z.literal(MANIFEST_FORMAT),
  version: z.int(),
  session: sessionSchema,
  gaps: z.array(gapSchema),
  apps: z.array(appSwitchSchema),
  frames: z.array(manifestFrameSchema),
});

export type ManifestFrame = z.infer<typeof manifestFrameSchema>;
export type Manifest = z.infer<typeof manifestSchema>;
