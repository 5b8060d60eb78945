import { AGENT_PACKAGE } from '@framecap/shared/wire/components';
import { type PhoneShell, sh } from '../../../devices/phone-shell.ts';
import type { AgentObserver } from '../observer.ts';

/** Lets the agent project without the consent dialog, where the phone honours that. */
export async function allowProjection(
  shell: PhoneShell,
  observer: Pick<AgentObserver, 'leaves' | 'notice'>,
  signal: AbortSignal,
): Promise<void> {
  const before = await projectionMode(shell, signal);
  if (before === 'allow') return;
  observer.leaves({ appOp: before });
  await setProjectionMode(shell, 'allow', signal);
  // Some phones throw, and some report success and do nothing.
  if ((await projectionMode(shell, signal)) === 'allow') return;
  observer.leaves({ appOp: null });
  observer.notice('This phone does not allow unattended capture, so it asks for consent as usual.');
}

export async function setProjectionMode(shell: PhoneShell, mode: string, signal: AbortSignal): Promise<void> {
  await shell.run(sh`appops set ${AGENT_PACKAGE} PROJECT_MEDIA ${mode}`, { signal });
}

/** Before Android 10 an op that was never set is not printed; its mode is then `ignore`. */
async function projectionMode(shell: PhoneShell, signal: AbortSignal): Promise<string> {
  const { output } = await shell.run(sh`appops get ${AGENT_PACKAGE} PROJECT_MEDIA`, { signal });
  return /^(?:PROJECT_MEDIA|Default mode): (\w+)/m.exec(output.toString())?.[1] ?? 'ignore';
}
