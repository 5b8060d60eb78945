import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { targetFolder } from './paths.ts';
import { run } from './run.ts';

/** Fails on a hidden API, and on a newer one than Android 8 has unless `@TargetApi` marks the code. */
export const SDK_CHECKS = ['animal-sniffer:check@oldest-sdk', 'animal-sniffer:check@public-sdk'];

const NEEDS_GOOGLE = join(targetFolder, 'needs-google-repository');
const ANDROID_ARTIFACT_MISSING =
  /(not find|not be resolved|not found|Unable to (find|resolve)).*(com\.android\.tools|androidx\.)|(com\.android\.tools|androidx\.).*was not found/;

/** Runs Maven. Google's repository is added, and remembered, only when the default one lacks the Android artifacts. */
export async function maven(...args: string[]): Promise<string> {
  const attempt = (...profile: string[]) => run('mvn', ['--batch-mode', '--quiet', ...profile, ...args]);
  if (existsSync(NEEDS_GOOGLE)) return attempt('-Pgoogle');
  try {
    return await attempt();
  } catch (error) {
    if (!ANDROID_ARTIFACT_MISSING.test((error as Error).message)) throw error;
    const output = await attempt('-Pgoogle');
    await mkdir(targetFolder, { recursive: true });
    await writeFile(NEEDS_GOOGLE, '');
    return output;
  }
}
