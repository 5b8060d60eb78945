import * as z from 'zod';
import { errorCodeSchema, imageFormatSchema } from '../wire/records.ts';
import { frameFilterSchema } from './frame.ts';

export const exportFormatSchema = z.enum(['folder', 'zip', 'html', 'gif']);

/** What an export does to each image. With nothing set, it keeps the original bytes. */
export const conversionSchema = z.strictObject({
  convert: imageFormatSchema.optional(),
  quality: z.int().min(1).max(100).optional().describe('Of JPEG frames, which are encoded again'),
  scale: z.number().min(0.1).max(1).optional(),
});

export const exportRequestSchema = z.strictObject({
  sessionId: z.string(),
  target: z.string().min(1).describe('An absolute path: a folder for `folder` and `html`, a file for `zip` and `gif`'),
  format: exportFormatSchema.default('folder'),
  filter: frameFilterSchema.default({}),
  ...conversionSchema.shape,
});

export const skippedFileSchema = z.object({ file: z.string(), reason: z.string() });

/** An export or an import, running or ended. */
export const transferSchema = z.object({
  id: z.string(),
  kind: z.enum(['export', 'import']),
  state: z.enum(['running', 'done', 'failed', 'cancelled']),
  sessionId: z.string().nullable().describe('For an import, known once it is done'),
  path: z.string(),
  done: z.int(),
  total: z.int(),
  skipped: z.array(skippedFileSchema),
  error: z.object({ code: errorCodeSchema, message: z.string() }).nullable(),
});

export type Conversion = z.infer<typeof conversionSchema>;
export type ExportFormat = z.infer<typeof exportFormatSchema>;
export type ExportRequest = z.infer<typeof exportRequestSchema>;
export type SkippedFile = z.infer<typeof skippedFileSchema>;
export type Transfer = z.infer<typeof transferSchema>;
