export const MISSING_ADB_ADVICE =
  "adb was not found. Install Android's platform-tools (apt install adb, brew install android-platform-tools or " +
  'winget install Google.PlatformTools), or choose its path in Settings.';

const START_ANDROID = 'The phone is not running Android at the moment. Restart it normally.';
const WAIT = 'The phone is connecting. If this lasts, unplug it and plug it in again.';

const ADVICE: Record<string, string> = {
  unauthorized:
    'Unlock the phone and tap Allow on "Allow USB debugging?". If it does not ask, revoke USB debugging ' +
    'authorisations in Developer options and plug it in again.',
  offline: 'The phone does not answer. Plug it in again, or switch USB or wireless debugging off and on.',
  authorizing: WAIT,
  connecting: WAIT,
  'no permissions':
    'This user may not open the USB device. Install the udev rules (apt install ' +
    'android-sdk-platform-tools-common), join the plugdev group, and plug the phone in again.',
  recovery: START_ANDROID,
  rescue: START_ANDROID,
  sideload: START_ANDROID,
  bootloader: START_ANDROID,
  detached: 'The phone was detached from adb. Run "adb attach".',
};

/** adb follows `no permissions` with a long explanation. */
export function shortState(state: string): string {
  return state.startsWith('no permissions') ? 'no permissions' : state;
}

export function adviceFor(state: string): string | null {
  if (state === 'device') return null;
  return ADVICE[state] ?? `adb reports "${state}". Unplug the phone and plug it in again.`;
}
