import { FramecapError } from '@framecap/shared/errors';
import { requireArea } from '../../pipeline/frame-renderer.ts';
import type { RunningSource } from '../source.ts';
import { PipelineSession, type SessionParts } from './session.ts';

/** Starts capturing from a feed, which it closes however the session ends. A first grab proves that it can work. */
export async function startSession(parts: SessionParts, signal: AbortSignal): Promise<RunningSource> {
  try {
    const screen = await parts.feed.grab(signal);
    requireArea(parts.plan.options, screen);
    signal.throwIfAborted();
    const session = new PipelineSession(parts);
    await session.begin(screen);
    return session;
  } catch (error) {
    await parts.feed.close();
    throw signal.aborted ? new FramecapError('CANCELLED', 'The start was called off.', { cause: error }) : error;
  }
}
