import { existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { copyFile, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { ensureApk, removeClasses } from './apk.ts';
import { maven, SDK_CHECKS } from './maven.ts';
import { agentFolder, apkFile, simulationArguments, simulationFolder, targetFolder } from './paths.ts';
import { javaTool, type Progress, QUICK_JVM, run } from './run.ts';
import { Stamp } from './stamp.ts';

const LIBRARIES = join(targetFolder, 'test-libraries');
const MAIN_CLASS = 'dev.framecap.agent.simulation.host.HostMainKt';
const FONT_CACHE = 'robolectric-nativeruntime-assets';

/** Whether there is a build to run, of whatever age. One that was made before the project moved is of no use. */
export function isSimulationBuilt(): boolean {
  if (![apkFile, simulationArguments].every(existsSync)) return false;
  return readFileSync(simulationArguments, 'utf8').includes(JSON.stringify(simulationFolder).slice(1, -1));
}

/** Builds whatever the simulated phone needs and is not up to date, the APK included. */
export async function ensureSimulation(progress: Progress, { compiled = false } = {}): Promise<void> {
  const stamp = new Stamp('simulation', ['src/test/**/simulation/**', 'src/test/resources/**'], agentFolder);
  if (stamp.covers(simulationArguments)) return ensureApk(() => {}, { compiled });
  if (!compiled) {
    progress('Compiling the agent and the simulation');
    await removeClasses();
    await maven('test-compile', ...SDK_CHECKS);
  }
  await ensureApk(progress, { compiled: true });
  progress('Preparing the simulated phone');
  await prepareSimulation();
  stamp.save();
}

/**
 * A temporary folder for one JVM, as a killed one cannot clear up after itself. Android's fonts are too large to unpack
 * for each, so they lie behind a link.
 */
export function makeScratchFolder(parent: string): string {
  const scratch = mkdtempSync(join(parent, 'jvm-'));
  mkdirSync(join(simulationFolder, FONT_CACHE), { recursive: true });
  symlinkSync(join(simulationFolder, FONT_CACHE), join(scratch, FONT_CACHE), 'junction');
  return scratch;
}

/** What `java` needs to run these classes under Robolectric, offline and outside Maven. */
export function robolectricOptions(classes: string[]): string[] {
  const written = (name: string): string => readFileSync(join(LIBRARIES, name), 'utf8');
  const aars = ['monitor', 'idling'].map((name) => join(LIBRARIES, name, 'classes.jar'));
  return [
    ...['java.io', 'java.lang', 'jdk.internal.access'].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...['-Drobolectric.offline=true', `-Drobolectric.dependency.dir=${written('platforms.txt')}`],
    ...['-cp', [...classes, ...aars, written('classpath.txt')].join(delimiter)],
  ];
}

/** Copies what Maven built to where no later build disturbs a running phone, and rehearses a start to make it quick. */
async function prepareSimulation(): Promise<void> {
  await mkdir(simulationFolder, { recursive: true });
  const jars = await Promise.all(
    ['test-classes', 'classes'].map((name) =>
      replace(`${name}.jar`, (file) => run(javaTool('jar'), ['-c0Mf', file, '-C', join(targetFolder, name), '.'])),
    ),
  );
  const resources = await replace('resources.apk', (file) => copyFile(join(targetFolder, 'resources.apk'), file));
  const options = [
    ...[...QUICK_JVM, '-Xmx1g', '-XX:-UsePerfData', '-Xlog:disable', '-Xshare:auto'],
    ...['-XX:+UnlockDiagnosticVMOptions', '-XX:-BytecodeVerificationRemote'],
    ...[`-Dframecap.resources=${resources}`, ...robolectricOptions(jars), MAIN_CLASS],
  ];

  // With no input the host starts, warms up and ends, and the JVM archives the classes that it loaded.
  const scratch = makeScratchFolder(simulationFolder);
  const archive = await replace('classes.jsa', (file) =>
    run(javaTool('java'), [
      `-XX:ArchiveClassesAtExit=${file}`,
      `-Djava.io.tmpdir=${scratch}`,
      ...options,
      '35',
      scratch,
    ]),
  ).finally(() => rm(scratch, { recursive: true, force: true }));
  const lines = [`-XX:SharedArchiveFile=${archive}`, ...options].map((option) => JSON.stringify(option));
  await replace('java.args', (file) => writeFile(file, lines.join('\n')));
}

async function replace(name: string, write: (file: string) => Promise<unknown>): Promise<string> {
  const file = join(simulationFolder, name);
  await write(`${file}.new`);
  await rename(`${file}.new`, file);
  return file;
}
