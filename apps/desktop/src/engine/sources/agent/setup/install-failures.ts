export interface InstallFailure {
  /** Cause and remedy. */
  message: string;
  /** Only removing the installed agent makes room for this one. */
  needsUninstall: boolean;
}

const REBUILD = 'Build it again with "npm run agent", or reinstall Framecap.';

const REMEDIES: [pattern: RegExp, message: string][] = [
  [
    /USER_RESTRICTED/,
    'The phone forbids installs over USB. Switch on "Install via USB" in Developer options and accept the prompt on ' +
      'the phone; some Xiaomi phones also need "MIUI optimization" off.',
  ],
  [/UPDATE_INCOMPATIBLE/, 'The agent on the phone was signed with another key, so it has to be uninstalled first.'],
  [
    /VERSION_DOWNGRADE/,
    'The agent on the phone is newer than this Framecap. Update Framecap, or uninstall that agent.',
  ],
  [/DEPRECATED_SDK_VERSION/, `This build of the agent targets an Android too old for the phone. ${REBUILD}`],
  [/-124\b|resources\.arsc/, `This build of the agent has compressed or unaligned resources. ${REBUILD}`],
  [/NO_CERTIFICATES/, `This build of the agent lacks a valid v2 signature. ${REBUILD}`],
  [/OLDER_SDK/, 'The agent needs Android 8 or later.'],
  [/INSUFFICIENT_STORAGE|not enough space/, 'The phone has no room for the agent. Free some storage.'],
  [
    /VERIFICATION_(FAILURE|TIMEOUT)/,
    'Play Protect blocked the agent. Allow it on the phone, or switch off "Verify apps over USB" in Developer options.',
  ],
  [/ABORTED|CANCELED_BY_USER/, 'The install was declined on the phone. Start again, and accept it.'],
  [/SecurityException/, "The phone's administrator forbids installs. Ask them to allow apps from adb."],
  [/Can't find service/, 'The phone is still starting. Unlock it, and try again.'],
];

/** Reads the output of `pm install`; null for a success. */
export function installFailureOf(output: string): InstallFailure | null {
  if (/^Success/m.test(output)) return null;
  const said = /INSTALL_[A-Z_]+|-\d+(?=:)/.exec(output)?.[0] ?? (output.trim().slice(0, 200) || 'no answer');
  const remedy = REMEDIES.find(([pattern]) => pattern.test(output))?.[1] ?? 'Restart the phone, and try again.';
  return {
    message: `The agent could not be installed (${said}). ${remedy}`,
    needsUninstall: /UPDATE_INCOMPATIBLE|VERSION_DOWNGRADE/.test(output),
  };
}
