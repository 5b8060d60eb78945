import { globSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { removeClasses } from './apk.ts';
import { maven, SDK_CHECKS } from './maven.ts';
import { targetFolder } from './paths.ts';
import { runScript } from './run.ts';
import { proveSdkChecksCanFail } from './sdk-canary.ts';
import { ensureSimulation } from './simulation.ts';

const REPORTS = join(targetFolder, 'surefire-reports');

function tally(): string {
  const reports = globSync('TEST-*.xml', { cwd: REPORTS }).map((name) => readFileSync(join(REPORTS, name), 'utf8'));
  const count = (name: string) =>
    reports.reduce((sum, report) => sum + Number(new RegExp(` ${name}="(\\d+)"`).exec(report)?.[1] ?? 0), 0);
  const [failed, skipped] = [count('failures') + count('errors'), count('skipped')];
  return `${count('tests') - failed - skipped} passed, ${failed} failed, ${skipped} skipped`;
}

await runScript(async (progress) => {
  progress('Linting, compiling and testing the agent');
  await Promise.all([removeClasses(), rm(REPORTS, { recursive: true, force: true })]);
  try {
    await maven('ktlint:check', 'test', ...SDK_CHECKS);
    progress('Checking that the SDK checks can fail');
    await proveSdkChecksCanFail();
    await ensureSimulation(progress, { compiled: true });
  } finally {
    progress(tally());
  }
});
