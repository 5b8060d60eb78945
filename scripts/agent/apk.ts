import { createHash } from 'node:crypto';
import { copyFile, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PROTOCOL_VERSION } from '../../packages/shared/src/wire/codec.ts';
import { describeApk } from './apk-facts.ts';
import { brokenRules } from './apk-rules.ts';
import { maven, SDK_CHECKS } from './maven.ts';
import { apkFile, apkSummaryFile, targetFolder, toolFile } from './paths.ts';
import { javaTool, type Progress, QUICK_JVM, run } from './run.ts';
import { signApk, signingKey } from './signing.ts';
import { Stamp } from './stamp.ts';

const WORK = join(targetFolder, 'apk');

/** Builds the APK unless it is up to date. `compiled` says that Maven has just compiled and checked the classes. */
export async function ensureApk(progress: Progress, { compiled = false } = {}): Promise<void> {
  const key = await signingKey();
  const stamp = new Stamp('apk', ['*.pro', 'tools/*', key.keystore], `${key.alias} ${PROTOCOL_VERSION}`);
  if (stamp.covers(apkFile, apkSummaryFile)) return progress('The agent is up to date');

  if (!compiled) {
    progress('Compiling the agent');
    await removeClasses();
    await maven('compile', ...SDK_CHECKS);
  }
  progress('Shrinking the agent');
  const unsigned = await assemble();
  progress('Signing the agent');
  const signed = join(WORK, 'signed.apk');
  await signApk(unsigned, signed, key);

  const facts = await describeApk(signed);
  const problems = brokenRules(facts);
  if (problems.length > 0) throw new Error(`The agent's APK is refused:\n- ${problems.join('\n- ')}`);
  const sha256 = createHash('sha256')
    .update(await readFile(signed))
    .digest('hex');
  const summary = {
    versionCode: facts.versionCode,
    versionName: facts.versionName,
    protocol: PROTOCOL_VERSION,
    sha256,
  };
  await rename(signed, apkFile);
  await writeFile(apkSummaryFile, `${JSON.stringify(summary, null, 2)}\n`);
  stamp.save();
  progress(`Built framecap-agent.apk: ${facts.bytes} bytes`);
}

/** The compiler leaves behind the classes of deleted sources. */
export async function removeClasses(): Promise<void> {
  for (const folder of ['classes', 'test-classes'])
    await rm(join(targetFolder, folder), { recursive: true, force: true });
}

async function assemble(): Promise<string> {
  await rm(WORK, { recursive: true, force: true });
  await mkdir(WORK, { recursive: true });
  const [classes, unsigned] = [join(WORK, 'classes.jar'), join(WORK, 'unsigned.apk')];
  await run(javaTool('jar'), ['-cMf', classes, '-C', join(targetFolder, 'classes'), '.']);
  await run(javaTool('java'), [
    ...[...QUICK_JVM, '-cp', toolFile('builder.jar'), 'com.android.tools.r8.R8', '--release', '--min-api', '26'],
    ...['--lib', toolFile('android-all.jar'), '--lib', await javaHome()],
    ...['--pg-conf', join(targetFolder, 'manifest-keep.pro'), '--pg-conf', 'proguard-rules.pro'],
    ...['--pg-map-output', join(targetFolder, 'mapping.txt'), '--no-data-resources', '--output', WORK],
    ...[classes, toolFile('kotlin-stdlib.jar')],
  ]);
  await copyFile(join(targetFolder, 'resources.apk'), unsigned);
  // A fixed date makes the same sources give the same APK, which a phone then need not install again.
  await run(javaTool('jar'), ['-u', '-M', '--date=2000-01-01T00:00:00Z', '-f', unsigned, '-C', WORK, 'classes.dex']);
  return unsigned;
}

async function javaHome(): Promise<string> {
  const settings = await run(javaTool('java'), ['-XshowSettings:properties', '-version']);
  return /java\.home = (.*)/.exec(settings)?.[1]?.trim() ?? '';
}
