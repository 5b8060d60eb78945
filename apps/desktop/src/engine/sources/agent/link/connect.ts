import { FramecapError } from '@framecap/shared/errors';
import { AGENT_SOCKET, CONSENT_ACTIVITY, LINK_SERVICE } from '@framecap/shared/wire/components';
import type { LinkStatus } from '@framecap/shared/wire/requests';
import type { PhoneHandle } from '../../../devices/phone-handle.ts';
import { type PhoneShell, sh } from '../../../devices/phone-shell.ts';
import { backOff, rest } from '../../../runtime/waiting.ts';
import { AgentLink } from './agent-link.ts';

const LAUNCH_TIMEOUT = 60_000;
const SERVICE_TIMEOUT = 5000;
const ACTIVITY_TIMEOUT = 25_000;

export interface Connection {
  link: AgentLink;
  /** As of the greeting. */
  status: LinkStatus;
}

/** Greets an agent that is listening already; null if none is. The signal ends the link. */
export async function greetAgent(
  shell: PhoneShell,
  libraryId: string,
  signal: AbortSignal,
): Promise<Connection | null> {
  let link: AgentLink | undefined;
  try {
    link = new AgentLink(await shell.open(AGENT_SOCKET, signal));
    return { link, status: await link.request('hello', { libraryId }) };
  } catch (error) {
    link?.close();
    signal.throwIfAborted();
    if (error instanceof FramecapError && error.code === 'DEVICE_UNAVAILABLE') return null;
    throw error;
  }
}

/** Starts the agent's link service, which needs no consent, and greets it. */
export async function launchAgent(phone: PhoneHandle, libraryId: string, signal: AbortSignal): Promise<Connection> {
  const listening = async (timeout: number): Promise<Connection | null> => {
    const deadline = performance.now() + timeout;
    for (let failures = 0; performance.now() < deadline; await rest(backOff(failures++, 250), signal)) {
      const connection = await greetAgent(phone, libraryId, signal);
      if (connection) return connection;
      if (!phone.present)
        throw new FramecapError('DEVICE_UNAVAILABLE', 'The phone was disconnected. Connect it again.');
    }
    return null;
  };
  const refusal = await am(phone, sh`am start-foreground-service -n ${LINK_SERVICE}`, signal);
  const direct = refusal ? null : await listening(SERVICE_TIMEOUT);
  if (direct) return direct;
  // Some phones refuse a service from the shell, and Android 15 ends it silently once its six hours a day are used.
  await startActivity(phone, sh`am start -n ${CONSENT_ACTIVITY}`, signal);
  const connection = await listening(ACTIVITY_TIMEOUT);
  if (connection) return connection;
  throw notStarted('it did not open its socket');
}

export async function connectAgent(phone: PhoneHandle, libraryId: string, signal: AbortSignal): Promise<Connection> {
  return (await greetAgent(phone, libraryId, signal)) ?? launchAgent(phone, libraryId, signal);
}

export function askConsent(shell: PhoneShell, sessionId: string, signal: AbortSignal): Promise<void> {
  return startActivity(shell, sh`am start -n ${CONSENT_ACTIVITY} --es sessionId ${sessionId}`, signal);
}

async function startActivity(shell: PhoneShell, command: string, signal: AbortSignal): Promise<void> {
  const refusal = await am(shell, command, signal);
  if (refusal) throw notStarted(refusal);
}

/** Gives Android's complaint, if any. `am` often exits with 0 after one. */
async function am(shell: PhoneShell, command: string, signal: AbortSignal): Promise<string | null> {
  const { output, exitCode } = await shell.run(command, { signal, timeout: LAUNCH_TIMEOUT });
  const complaint = /^(?:Error:|Security exception:|java\.lang\.\w+:|cmd:).*/m.exec(output.toString())?.[0];
  return complaint?.trim().slice(0, 300) ?? (exitCode === 0 ? null : `am ended with code ${exitCode}`);
}

function notStarted(why: string): FramecapError {
  return new FramecapError(
    'AGENT_UNAVAILABLE',
    `The agent could not be started (${why}). Unlock the phone, and check that the Framecap app is not disabled.`,
    { offers: ['use-screencap'] },
  );
}
