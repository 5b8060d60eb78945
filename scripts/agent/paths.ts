import { join } from 'node:path';

export const agentFolder = join(import.meta.dirname, '../../apps/android-agent');
export const targetFolder = join(agentFolder, 'target');
export const apkFile = join(targetFolder, 'framecap-agent.apk');
/** What the engine needs to know of the APK without opening it. */
export const apkSummaryFile = join(targetFolder, 'framecap-agent.json');
export const simulationFolder = join(targetFolder, 'simulation');
/** An argument file for `java` that starts the simulated phone's Android. */
export const simulationArguments = join(simulationFolder, 'java.args');

/** A tool that Maven fetched. */
export function toolFile(name: string): string {
  return join(targetFolder, 'tools', name);
}
