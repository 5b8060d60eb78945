import { describeApk } from '../../../scripts/agent/apk-facts.ts';
import type { Phone } from '../phone.ts';
import { Failure } from '../shell/command.ts';
import { AGENT_PACKAGE, type InstallFailure } from '../state.ts';

export const INSTALLED_APK = `/data/app/~~c2ltdWxhdGVk==/${AGENT_PACKAGE}-YWdlbnQ==/base.apk`;
export const AGENT_DATA = `/data/user/0/${AGENT_PACKAGE}`;
const STAGED_APK = '/data/app/staged/base.apk';

const FAILURES: Record<InstallFailure, string> = {
  USER_RESTRICTED: 'INSTALL_FAILED_USER_RESTRICTED: Install canceled by user',
  UPDATE_INCOMPATIBLE: `INSTALL_FAILED_UPDATE_INCOMPATIBLE: Existing package ${AGENT_PACKAGE} signatures do not match newer version; ignoring!`,
  VERSION_DOWNGRADE: 'INSTALL_FAILED_VERSION_DOWNGRADE: Downgrade detected: Update version code is older than current',
  DEPRECATED_SDK_VERSION: 'INSTALL_FAILED_DEPRECATED_SDK_VERSION: App package must target at least SDK version 24',
  INSUFFICIENT_STORAGE: 'INSTALL_FAILED_INSUFFICIENT_STORAGE',
  NO_CERTIFICATES: `INSTALL_PARSE_FAILED_NO_CERTIFICATES: No signature found in package of version 2 or newer for package ${AGENT_PACKAGE}`,
  '-124':
    '-124: Failed parse during installPackageLI: Targeting R+ (version 30 and above) requires the resources.arsc of installed APKs to be stored uncompressed and aligned on a 4-byte boundary',
};

/** Checks the APK as the package manager would. What later runs is the agent's classes, as the JVM cannot load dex. */
export async function installApk(phone: Phone, apk: Buffer): Promise<void> {
  const { state, files } = phone;
  const refuse = (failure: InstallFailure) => new Failure(`Failure [${FAILURES[failure]}]`);
  if (state.installFailure) throw refuse(state.installFailure);
  files.writeAsSystem(STAGED_APK, apk);
  const facts = await describeApk(files.onHost(STAGED_APK)).catch(() => undefined);
  if (facts?.packageName !== AGENT_PACKAGE)
    throw new Failure('Failure [INSTALL_PARSE_FAILED_NOT_APK: Failed to parse base.apk]');
  if (!facts.resourcesAligned) throw refuse('-124');
  if (!facts.hasSigningBlock) throw refuse('NO_CERTIFICATES');
  if (state.freeBytes < apk.length) throw refuse('INSUFFICIENT_STORAGE');
  if (state.agentPackage && state.agentPackage.versionCode > facts.versionCode) throw refuse('VERSION_DOWNGRADE');
  if (state.agentPackage?.otherKey) throw refuse('UPDATE_INCOMPATIBLE');

  await phone.agent.kill();
  files.writeAsSystem(INSTALLED_APK, apk);
  state.agentPackage = { versionCode: facts.versionCode, versionName: facts.versionName };
}

export async function uninstallAgent(phone: Phone): Promise<void> {
  phone.state.agentPackage = undefined;
  await phone.agent.kill();
  for (const path of [INSTALLED_APK, AGENT_DATA, `/sdcard/Android/data/${AGENT_PACKAGE}`])
    phone.files.removeAsSystem(path);
  await phone.change({ projectMedia: 'ignore', notificationsGranted: false });
}
