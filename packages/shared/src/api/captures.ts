import * as z from 'zod';
import { captureRequestSchema, captureSchema, captureSourceSchema } from '../model/capture.ts';
import { frameSchema } from '../model/frame.ts';
import { noteSchema, sessionSchema } from '../model/session.ts';
import { bySession, route } from './route.ts';

export const capturesContract = {
  list: route('GET', '/captures', 'List captures that are starting, running or disconnected').output(
    z.array(captureSchema),
  ),
  plan: route('POST', '/captures/plan', 'What a start would use, and what it could not honour')
    .input(captureRequestSchema)
    .output(z.object({ serial: z.string(), source: captureSourceSchema, notices: z.array(z.string()) })),
  start: route(
    'POST',
    '/captures',
    'Start a capture; answers once it runs, and is called off if the request is dropped',
  )
    .input(captureRequestSchema)
    .output(captureSchema),
  pause: route('POST', '/captures/{sessionId}/pause', 'Pause').input(bySession).output(captureSchema),
  resume: route('POST', '/captures/{sessionId}/resume', 'Resume').input(bySession).output(captureSchema),
  stop: route('POST', '/captures/{sessionId}/stop', 'Stop; answers once every frame is stored (null if it never began)')
    .input(bySession.extend({ force: z.boolean().optional().describe('End it though its phone is away') }))
    .output(sessionSchema.nullable()),
  mark: route('POST', '/captures/{sessionId}/mark', 'Take a frame now, and star or note it')
    .input(bySession.extend({ note: noteSchema.optional(), starred: z.boolean().optional() }))
    .output(frameSchema),
  still: route('POST', '/stills', "Take one frame now: into the phone's capture, or else into the day's stills")
    .input(z.object({ serial: z.string().optional() }))
    .output(frameSchema),
};
