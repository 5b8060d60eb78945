import * as z from 'zod';

export const agentBuildSchema = z.object({
  state: z.enum(['ready', 'building', 'missing']),
  message: z.string().nullable().describe('The step under way, or why there is no agent and what to do'),
});

export const findingSchema = z.object({
  subject: z.string(),
  status: z.enum(['ok', 'warning', 'problem']),
  message: z.string(),
  remedy: z.string().nullable(),
});

const placeSchema = z.object({ name: z.string(), path: z.string() });

export const folderListingSchema = z.object({
  path: z.string().describe('The folder asked for, or the nearest one above it that exists'),
  parent: z.string().nullable(),
  entries: z.array(placeSchema.extend({ kind: z.enum(['folder', 'file']) })),
  omitted: z.int().describe('Entries left out of a very long list'),
  places: z.array(placeSchema).describe("The user's usual folders, and drives"),
});

export const platformToolsSchema = z.object({
  state: z.enum(['unavailable', 'absent', 'downloading', 'unpacking', 'installed', 'failed']),
  licenceUrl: z.string(),
  receivedBytes: z.number(),
  totalBytes: z.number().nullable(),
  message: z.string().nullable(),
});

export type AgentBuild = z.infer<typeof agentBuildSchema>;
export type Finding = z.infer<typeof findingSchema>;
export type FolderListing = z.infer<typeof folderListingSchema>;
export type PlatformTools = z.infer<typeof platformToolsSchema>;
