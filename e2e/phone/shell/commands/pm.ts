import { parseArgs } from 'node:util';
import { ByteReader } from '../../adb/byte-reader.ts';
import { INSTALLED_APK, installApk, uninstallAgent } from '../../agent/installation.ts';
import { AGENT_PACKAGE } from '../../state.ts';
import { type Command, Failure, javaException, lines, notSimulated } from '../command.ts';

const flag = { type: 'boolean' } as const;

const install: Command = async (args, { phone, stdin, out }) => {
  const options = { r: flag, d: flag, g: flag, t: flag, S: { type: 'string' }, user: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [path = ''] = positionals;
  if (!values.S && !phone.files.stat(path)) throw new Failure(`Error: Unable to open file: ${path}`);
  const apk = values.S ? await new ByteReader(stdin).read(Number(values.S)) : phone.files.read(path);
  if (phone.state.agentPackage && !values.r && phone.state.sdk < 28)
    throw new Failure(
      `Failure [INSTALL_FAILED_ALREADY_EXISTS: Attempt to re-install ${AGENT_PACKAGE} without first uninstalling.]`,
    );
  if (values.g && phone.state.refusesGrants)
    throw javaException(
      'install',
      'java.lang.SecurityException: You need the android.permission.INSTALL_GRANT_RUNTIME_PERMISSIONS permission',
    );
  await installApk(phone, apk);
  if (values.g) await phone.change({ notificationsGranted: true });
  await out('Success\n');
};

const uninstall: Command = async (args, { phone, out }) => {
  if (args.at(-1) !== AGENT_PACKAGE || !phone.state.agentPackage)
    throw new Failure('Failure [DELETE_FAILED_INTERNAL_ERROR]');
  await uninstallAgent(phone);
  await out('Success\n');
};

const grant: Command = async ([name, permission], { phone }) => {
  const { agentPackage, sdk, refusesGrants } = phone.state;
  const refuse = (exception: string) => javaException('grant', `java.lang.${exception}`);
  if (refusesGrants)
    throw refuse(
      'SecurityException: grantRuntimePermission: Neither user 2000 nor current process has android.permission.GRANT_RUNTIME_PERMISSIONS.',
    );
  if (name !== AGENT_PACKAGE || !agentPackage) throw refuse(`IllegalArgumentException: Unknown package: ${name}`);
  if (permission !== 'android.permission.POST_NOTIFICATIONS' || sdk < 33)
    throw refuse(`IllegalArgumentException: Unknown permission: ${permission}`);
  await phone.change({ notificationsGranted: true });
};

const path: Command = async (args, { phone, out }) => {
  if (args.at(-1) !== AGENT_PACKAGE || !phone.state.agentPackage) throw new Failure('');
  await out(lines(`package:${INSTALLED_APK}`));
};

const list: Command = async (args, { phone: { state }, out }) => {
  const options = { 'show-versioncode': flag, user: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [kind, filter = ''] = positionals;
  if (kind !== 'packages') throw notSimulated('pm list', args);
  // From Android 13 the default is every user, and a Samsung has one that is closed to the shell: its Secure Folder.
  if (state.sdk >= 33 && !values.user)
    throw javaException('list', 'java.lang.SecurityException: Shell does not have permission to access user 150');
  const installed = Object.keys(state.apps).map((name) => ({ name, versionCode: 1 }));
  if (state.agentPackage) installed.push({ name: AGENT_PACKAGE, versionCode: state.agentPackage.versionCode });
  for (const { name, versionCode } of installed.filter(({ name }) => name.includes(filter)))
    await out(lines(`package:${name}${values['show-versioncode'] ? ` versionCode:${versionCode}` : ''}`));
};

const subcommands: Record<string, Command> = { install, uninstall, grant, path, list };

export const pm: Command = ([name = '', ...args], process) => {
  const subcommand = subcommands[name];
  if (!subcommand) throw notSimulated('pm', [name, ...args]);
  return subcommand(args, process);
};
