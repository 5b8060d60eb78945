import { FramecapError } from '@framecap/shared/errors';
import type { AgentStatus } from '@framecap/shared/model/device';
import type { HeldSession } from '@framecap/shared/wire/requests';
import type { PhoneHandle } from '../../devices/phone-handle.ts';
import { rest, withDeadline } from '../../runtime/waiting.ts';
import type { AgentLink } from './link/agent-link.ts';
import { type Connection, connectAgent } from './link/connect.ts';
import { isAgentInstalled } from './setup/install.ts';
import { waitingFrames } from './setup/ready-agent.ts';

const VISIT_TIMEOUT = 90_000;

export const NO_AGENT: AgentStatus = {
  installed: false,
  version: null,
  permissions: null,
  waitingFrames: 0,
  freeBytes: null,
};

/** A short connection outside any capture. Null if there is no agent: this never installs one. */
export function visitAgent<Value>(
  phone: PhoneHandle,
  libraryId: string,
  signal: AbortSignal | undefined,
  errand: (connection: Connection) => Value | Promise<Value>,
): Promise<Value | null> {
  const late = (): FramecapError =>
    new FramecapError('TIMEOUT', 'The agent took too long. Unlock the phone, and try again.');
  return withDeadline({ timeout: VISIT_TIMEOUT, late, signal }, async (scope) =>
    (await isAgentInstalled(phone, scope)) ? errand(await connectAgent(phone, libraryId, scope)) : null,
  );
}

export function describeAgent({ status }: Connection): AgentStatus {
  const { agentVersion: version, permissions, freeBytes } = status;
  return { installed: true, version, permissions, waitingFrames: waitingFrames(status), freeBytes };
}

/** Stops a session, and gives it once it has ended; nothing if the agent has forgotten it. */
export async function stopHeld(link: AgentLink, sessionId: string): Promise<HeldSession | undefined> {
  for (; ; await rest(100, link.signal)) {
    const held = (await link.request('status', {})).sessions.find((session) => session.sessionId === sessionId);
    if (!held || held.state === 'ended') return held;
    await link.request('stop', { sessionId });
  }
}

/** Lets the agent delete all that it holds of a session. */
export async function dropHeld(link: AgentLink, { sessionId, lastSeq }: HeldSession): Promise<void> {
  // Attaching makes an agent that was killed add the last record, which `lastSeq` already counts.
  await link.request('attach', { sessionId, afterSeq: Math.max(0, lastSeq - 1) });
  link.acknowledge(sessionId, lastSeq);
  await link.request('status', {});
}
