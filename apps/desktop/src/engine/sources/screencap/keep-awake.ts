import { FramecapError } from '@framecap/shared/errors';
import { type PhoneShell, sh } from '../../devices/phone-shell.ts';

const SETTING = 'stay_on_while_plugged_in';
/** The earlier value waits on the phone, so that a later session can put it back after a crash or a pulled cable. */
const EARLIER = 'framecap_stay_on_before';
const ANY_CHARGER = '7';
const UNSET = 'unset';

async function read(shell: PhoneShell, name: string): Promise<string | null> {
  const value = (await shell.run(sh`settings get global ${name}`)).output.toString().trim();
  return /^\d+$/.test(value) || value === UNSET ? value : null;
}

/** Keeps the screen on while the phone has power, as the developer option "Stay awake" does. */
export async function stayAwake(shell: PhoneShell): Promise<void> {
  const earlier = (await read(shell, EARLIER)) ?? (await read(shell, SETTING)) ?? UNSET;
  await shell.run(sh`settings put global ${EARLIER} ${earlier} && settings put global ${SETTING} ${ANY_CHARGER}`);
  if ((await read(shell, SETTING)) === ANY_CHARGER) return;
  await putBackStayAwake(shell);
  throw new FramecapError(
    'NOT_SUPPORTED',
    'This phone does not let adb keep its screen on. Turn off capture.keepAwake, and turn on "Stay awake" in its developer options.',
  );
}

export async function putBackStayAwake(shell: PhoneShell): Promise<void> {
  try {
    const earlier = await read(shell, EARLIER);
    if (earlier === null) return;
    const restore =
      earlier === UNSET ? sh`settings delete global ${SETTING}` : sh`settings put global ${SETTING} ${earlier}`;
    await shell.run(`${restore} && ${sh`settings delete global ${EARLIER}`}`);
  } catch {
    // The phone is away. Its next screencap session finds the earlier value.
  }
}
