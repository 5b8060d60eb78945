import * as z from 'zod';
import { imageFormatSchema, triggerSchema } from '../wire/records.ts';
import { instant } from './session.ts';

export const frameNumberSchema = z.int().min(0);

export const frameSchema = z.object({
  sessionId: z.string(),
  frameNumber: frameNumberSchema,
  timestamp: instant,
  width: z.int(),
  height: z.int(),
  format: imageFormatSchema,
  bytes: z.int(),
  sha256: z.string(),
  file: z.string().describe('Relative to the library; several frames may name one file'),
  trigger: triggerSchema,
  changePercent: z.number().describe('Against the frame before'),
  black: z.boolean().describe('Android probably hides this screen from capture'),
  starred: z.boolean(),
  note: z.string(),
  app: z.string().nullable().describe('The foreground package; null if unknown'),
  activity: z.string().nullable(),
});

/** Every given part must hold. A selection is a filter with `ranges`. */
export const frameFilterSchema = z.strictObject({
  ranges: z
    .array(z.tuple([frameNumberSchema, frameNumberSchema]))
    .max(10_000)
    .optional()
    .describe('Frame numbers, both ends included'),
  starred: z.boolean().optional(),
  noted: z.boolean().optional(),
  app: z.string().optional(),
  from: instant.optional(),
  to: instant.optional(),
  minChange: z.number().min(0).max(100).optional(),
  distinct: z.boolean().optional().describe('Only the first frame of each distinct screen'),
});

export type Frame = z.infer<typeof frameSchema>;
export type FrameFilter = z.infer<typeof frameFilterSchema>;
