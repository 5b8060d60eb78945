import * as z from 'zod';
import { appSwitchSchema, LOG_LEVELS, logLineSchema } from '../model/context.ts';
import { frameFilterSchema, frameNumberSchema, frameSchema } from '../model/frame.ts';
import { gapSchema, instant, noteSchema, sessionNameSchema, sessionSchema, tagSchema } from '../model/session.ts';
import { bySession, done, route } from './route.ts';

const bySessions = z.object({ sessionIds: z.array(z.string()).min(1) });
const byFrame = bySession.extend({ frameNumber: z.coerce.number<number>().int().min(0) });
const filtered = bySession.extend({ filter: frameFilterSchema.default({}) });
const mark = z.object({ frameNumber: frameNumberSchema, timestamp: instant });

export const sessionsContract = {
  list: route('GET', '/sessions', 'List sessions, newest first').output(z.array(sessionSchema)),
  get: route('GET', '/sessions/{sessionId}', 'One session').input(bySession).output(sessionSchema),
  update: route('PATCH', '/sessions/{sessionId}', 'Rename, tag or note a session')
    .input(
      bySession.extend({
        name: sessionNameSchema.optional(),
        tags: z.array(tagSchema).max(50).optional(),
        note: noteSchema.optional(),
      }),
    )
    .output(sessionSchema),
  delete: route('POST', '/sessions/delete', 'Delete sessions; they can be restored for a short while')
    .input(bySessions)
    .output(z.object({ restorableUntil: instant })),
  restore: route('POST', '/sessions/restore', 'Undo a delete').input(bySessions).output(done),
  timeline: route('GET', '/sessions/{sessionId}/timeline', 'Change over time, with gaps, apps and marks')
    .input(
      bySession.extend({
        buckets: z.coerce.number<number>().int().min(1).max(4000).default(600),
        from: instant.optional().describe('To see only a part'),
        to: instant.optional(),
      }),
    )
    .output(
      z.object({
        from: instant,
        to: instant,
        change: z.array(z.number().nullable()).describe('The most change in each equal stretch; null with no frame'),
        gaps: z.array(gapSchema),
        apps: z.array(appSwitchSchema),
        starred: z.array(mark),
        incidents: z.array(logLineSchema),
        logLineCount: z.int(),
      }),
    ),
  logs: route('GET', '/sessions/{sessionId}/logs', 'The log lines around a moment')
    .input(
      bySession.extend({
        around: instant,
        minLevel: z.enum(LOG_LEVELS).default('V'),
        limit: z.coerce.number<number>().int().min(1).max(2000).default(200),
      }),
    )
    .output(z.array(logLineSchema)),
};

export const framesContract = {
  list: route('POST', '/sessions/{sessionId}/frames/query', 'A page of the frames that pass a filter')
    .input(filtered.extend({ offset: z.int().min(0).default(0), limit: z.int().min(1).max(1000).default(200) }))
    .output(
      z.object({
        total: z.int(),
        frames: z.array(frameSchema),
        uncompared: z.int().describe('Frames that `distinct` has yet to judge; the list grows as it does'),
      }),
    ),
  locate: route('POST', '/sessions/{sessionId}/frames/locate', 'Find a frame among those that pass a filter')
    .input(
      filtered.extend({
        at: z.union([
          z.strictObject({ frameNumber: frameNumberSchema }).describe('This frame, or the nearest'),
          z.strictObject({ timestamp: instant }).describe('The last frame taken by then, or else the first'),
          z.strictObject({ changeAfter: frameNumberSchema }),
          z.strictObject({ changeBefore: frameNumberSchema }),
        ]),
      }),
    )
    .output(z.object({ found: z.object({ index: z.int(), frame: frameSchema }).nullable() })),
  get: route('GET', '/sessions/{sessionId}/frames/{frameNumber}', 'One frame').input(byFrame).output(frameSchema),
  update: route('PATCH', '/sessions/{sessionId}/frames/{frameNumber}', 'Star or note a frame')
    .input(byFrame.extend({ starred: z.boolean().optional(), note: noteSchema.optional() }))
    .output(frameSchema),
  delete: route('POST', '/sessions/{sessionId}/frames/delete', 'Erase frames and their thumbnails from the disk')
    .input(bySession.extend({ filter: frameFilterSchema }))
    .output(z.object({ deleted: z.int() })),
};

export const libraryCheckSchema = z.object({
  problems: z.array(z.object({ message: z.string(), repaired: z.boolean() })),
  sessions: z.int(),
  frames: z.int(),
  setAside: z.string().optional().describe('The folder in which a repair kept what it replaced'),
});
export type LibraryCheck = z.infer<typeof libraryCheckSchema>;

export const libraryContract = {
  check: route('GET', '/library/check', 'Compare the index, the journals and the images; changes nothing').output(
    libraryCheckSchema,
  ),
  search: route('GET', '/search', 'Search names, notes, tags, apps and log lines; any text is a valid query')
    .input(z.object({ query: z.string() }))
    .output(
      z.array(
        z.object({
          kind: z.enum(['session', 'note', 'app', 'log']),
          sessionId: z.string(),
          sessionName: z.string(),
          frameNumber: frameNumberSchema.nullable(),
          timestamp: instant.nullable().describe('Of a log line, or of the first switch to an app'),
          excerpt: z.array(z.object({ text: z.string(), match: z.boolean() })),
        }),
      ),
    ),
};
