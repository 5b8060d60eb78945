import { FramecapError } from '@framecap/shared/errors';
import { AGENT_PACKAGE } from '@framecap/shared/wire/components';
import type { PhoneHandle } from '../../../devices/phone-handle.ts';
import { type PhoneShell, sh } from '../../../devices/phone-shell.ts';
import { type InstallFailure, installFailureOf } from './install-failures.ts';

const STAGED_APK = '/data/local/tmp/framecap-agent.apk';
/** Some phones ask their owner before each install. */
const INSTALL_TIMEOUT = 120_000;

export async function isAgentInstalled(shell: PhoneShell, signal: AbortSignal): Promise<boolean> {
  // `pm path` fails alike for a missing package and for a phone that is still starting.
  // With no user named, Android 13 lists them all, and throws at Samsung's Secure Folder or a managed work profile.
  const { output, exitCode } = await shell.run(sh`pm list packages --user 0 ${AGENT_PACKAGE}`, { signal });
  if (exitCode === 0) return output.toString().split(/\s+/).includes(`package:${AGENT_PACKAGE}`);
  throw new FramecapError('DEVICE_UNAVAILABLE', 'The phone is still starting. Unlock it, and try again.');
}

/** The hash of the installed APK: null with none, and empty if it cannot be read. */
export async function installedHash(shell: PhoneShell, signal: AbortSignal): Promise<string | null> {
  const { output } = await shell.run(sh`pm path ${AGENT_PACKAGE}`, { signal });
  const path = /^package:(.+)$/m.exec(output.toString())?.[1];
  if (!path) return null;
  const sum = await shell.run(sh`sha256sum ${path.trim()}`, { signal });
  return /^[0-9a-f]{64}/.exec(sum.output.toString())?.[0] ?? '';
}

/** Installs over an existing agent, which keeps its undelivered frames. */
export async function installAgent(
  phone: PhoneHandle,
  apk: string,
  signal: AbortSignal,
): Promise<InstallFailure | null> {
  await phone.push(apk, STAGED_APK, signal);
  const { output } = await phone.run(sh`pm install -r ${STAGED_APK}; rm -f ${STAGED_APK}`, {
    signal,
    timeout: INSTALL_TIMEOUT,
  });
  return installFailureOf(output.toString());
}

export async function uninstallAgent(shell: PhoneShell, signal: AbortSignal): Promise<void> {
  const { output } = await shell.run(sh`pm uninstall ${AGENT_PACKAGE}`, { signal, timeout: INSTALL_TIMEOUT });
  if (/^Success/m.test(output.toString())) return;
  throw new FramecapError(
    'AGENT_UNAVAILABLE',
    `The agent could not be uninstalled (${output.toString().trim().slice(0, 200)}). Remove Framecap in the phone's settings.`,
    { offers: ['use-screencap'] },
  );
}

/** Some vendors refuse this; the agent's status then says so. */
export async function grantNotifications(phone: PhoneHandle, signal: AbortSignal): Promise<void> {
  if ((phone.identity.sdk ?? 0) < 33) return;
  await phone.run(sh`pm grant ${AGENT_PACKAGE} android.permission.POST_NOTIFICATIONS`, { signal });
}
