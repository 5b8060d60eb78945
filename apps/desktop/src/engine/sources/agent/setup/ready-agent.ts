import { FramecapError } from '@framecap/shared/errors';
import type { LinkStatus } from '@framecap/shared/wire/requests';
import type { PhoneHandle } from '../../../devices/phone-handle.ts';
import { type Connection, greetAgent, launchAgent } from '../link/connect.ts';
import type { AgentObserver } from '../observer.ts';
import { grantNotifications, installAgent, installedHash, uninstallAgent } from './install.ts';
import type { InstallFailure } from './install-failures.ts';

export interface AgentSetup {
  phone: PhoneHandle;
  libraryId: string;
  apk: { path: string; sha256: string } | null;
  /** The user agreed to uninstall an agent that cannot be upgraded. */
  reinstall: boolean;
  observer: AgentObserver;
}

/** Installs or upgrades the agent as needed, and gives a link to an agent that is free to capture. */
export async function readyAgent(setup: AgentSetup, signal: AbortSignal): Promise<Connection> {
  const connection = await installedAndRunning(setup, signal);
  const { status } = connection;
  refuseIfBusy(status);
  if (!status.permissions.notifications) {
    setup.observer.notice('Notifications are off for Framecap on the phone, so its Stop button does not show there.');
  }
  const waiting = waitingFrames(status);
  if (waiting > 0) {
    setup.observer.notice(`${waiting} undelivered frames of an earlier capture wait on the phone for their library.`);
  }
  return connection;
}

async function installedAndRunning(setup: AgentSetup, signal: AbortSignal): Promise<Connection> {
  const { phone, libraryId, apk, observer } = setup;
  const launch = async (): Promise<Connection> => {
    await grantNotifications(phone, signal);
    return launchAgent(phone, libraryId, signal);
  };
  const installed = await installedHash(phone, signal);
  if (installed !== null && (!apk || installed === apk.sha256)) return launch();
  if (!apk)
    throw unavailable('This Framecap was built without its agent. Run "npm run agent" (it needs a JDK and Maven).');

  if (installed !== null) {
    // An upgrade would end a capture that someone else is running.
    const running = await greetAgent(phone, libraryId, signal).catch(unlessForeign);
    running?.link.close();
    if (running) refuseIfBusy(running.status);
  }
  observer.phase('installing');
  let failure = await installAgent(phone, apk.path, signal);
  if (failure && installed !== null) {
    const existing = await launch().catch(unlessForeign);
    if (existing && !(setup.reinstall && failure.needsUninstall)) {
      observer.notice(`The agent already on the phone (${existing.status.agentVersion}) is used. ${failure.message}`);
      return existing;
    }
    existing?.link.close();
    if (failure.needsUninstall) failure = await reinstall(setup, apk.path, failure, existing?.status, signal);
  }
  if (failure) throw unavailable(failure.message);
  observer.phase('connecting');
  return launch();
}

async function reinstall(
  { phone, reinstall: agreed }: AgentSetup,
  apk: string,
  failure: InstallFailure,
  existing: LinkStatus | undefined,
  signal: AbortSignal,
): Promise<InstallFailure | null> {
  if (!agreed) {
    throw new FramecapError(
      'AGENT_UNAVAILABLE',
      `${failure.message} Uninstalling erases any frames that it has not delivered, and its private copies.`,
      { offers: ['reinstall-agent', 'use-screencap'] },
    );
  }
  const waiting = existing ? waitingFrames(existing) : 0;
  if (waiting > 0) {
    throw new FramecapError(
      'CONFLICT',
      `The agent was not uninstalled, as it holds ${waiting} undelivered frames. Connect the phone to the library ` +
        'that captured them, or clear its temporary frames first.',
    );
  }
  await uninstallAgent(phone, signal);
  return installAgent(phone, apk, signal);
}

/** An agent that speaks another protocol, or does not start, is as good as none. */
function unlessForeign(error: unknown): null {
  if (error instanceof FramecapError && error.code === 'AGENT_UNAVAILABLE') return null;
  throw error;
}

function refuseIfBusy({ sessions }: LinkStatus): void {
  if (sessions.every(({ state }) => state === 'ended' || state === 'prepared')) return;
  throw new FramecapError(
    'ALREADY_CAPTURING',
    'The phone is already capturing, for another library or computer. Stop it there, or in its notification.',
  );
}

export function waitingFrames({ sessions }: LinkStatus): number {
  return sessions.reduce((sum, session) => sum + session.waitingFrames, 0);
}

function unavailable(message: string): FramecapError {
  return new FramecapError('AGENT_UNAVAILABLE', message, { offers: ['use-screencap'] });
}
