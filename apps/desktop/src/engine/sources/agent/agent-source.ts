import { FramecapError } from '@framecap/shared/errors';
import { MAX_BODY_BYTES } from '@framecap/shared/wire/codec';
import { withDeadline } from '../../runtime/waiting.ts';
import type { CapturePlan, FrameSource } from '../source.ts';
import { AgentSession } from './agent-session.ts';
import type { AgentLink } from './link/agent-link.ts';
import { askConsent } from './link/connect.ts';
import { allowProjection } from './setup/app-op.ts';
import { type AgentSetup, readyAgent } from './setup/ready-agent.ts';

export const CONSENT_TIMEOUT = 120_000;

export interface AgentStart extends AgentSetup {
  unattended: boolean;
  consentTimeout: number;
  /** Stops following a running capture, and leaves it to the phone. */
  leave: AbortSignal;
}

export function createAgentSource(start: AgentStart): FrameSource {
  const { phone, libraryId, observer } = start;
  return {
    async start(plan, sink, callOff) {
      const failed = new AbortController();
      const signal = AbortSignal.any([start.leave, failed.signal]);
      const fail = (): void => failed.abort(callOff.reason);
      callOff.throwIfAborted();
      callOff.addEventListener('abort', fail);
      let session: AgentSession | undefined;
      try {
        const { link } = await readyAgent(start, signal);
        if (start.unattended) await allowProjection(phone, observer, signal);
        observer.leaves({ session: true });
        await prepare(link, plan);
        const prepared = { link, status: await link.request('status', {}) };
        const { sessionId } = plan;
        session = new AgentSession({ phone, libraryId, sessionId, afterSeq: 0, sink, observer, signal }, prepared);
        await Promise.race([obtainConsent(start, session, sessionId, signal), session.ended]);
        return session;
      } catch (error) {
        const why = signal.aborted ? signal.reason : error;
        // Closing the link makes the agent forget a session that has no consent yet.
        failed.abort(why);
        await session?.ended.catch(() => {});
        throw why;
      } finally {
        callOff.removeEventListener('abort', fail);
      }
    },
  };
}

async function prepare(link: AgentLink, { sessionId, name, options, images }: CapturePlan): Promise<void> {
  for (const [key, image] of images) {
    if ('error' in image) await link.request('image', { key, error: image.error });
    else if (image.png.length <= MAX_BODY_BYTES) await link.request('image', { key }, image.png);
    else await link.request('image', { key, error: `${key} is over 64 MB as a PNG. Use a smaller image.` });
  }
  await link.request('prepare', { sessionId, name, options, clock: Date.now() });
}

async function obtainConsent(
  { phone, observer, consentTimeout }: AgentStart,
  session: AgentSession,
  sessionId: string,
  signal: AbortSignal,
): Promise<void> {
  observer.phase('awaiting-consent', Date.now() + consentTimeout);
  const late = (): FramecapError =>
    new FramecapError(
      'TIMEOUT',
      `Nobody agreed to the capture on the phone within ${consentTimeout / 1000} seconds. ` +
        'Unlock the phone, start again, and accept the dialog.',
    );
  await withDeadline({ timeout: consentTimeout, late, signal }, (scope) => {
    const begun = session.whenBegun(scope);
    // The first frame need not wait for `am` to exit.
    return Promise.race([begun, askConsent(phone, sessionId, scope).then(() => begun)]);
  });
}
