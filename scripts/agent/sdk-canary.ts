import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { maven, SDK_CHECKS } from './maven.ts';
import { targetFolder, toolFile } from './paths.ts';
import { javaTool, run } from './run.ts';

/** What each check must name in `SdkCanary.java`, and what it must let pass. */
const EXPECTED = [
  { refused: ['getMaximumWindowMetrics', 'SystemProperties'], allowed: ['getCurrentWindowMetrics'] },
  { refused: ['SystemProperties', 'ServiceManager'], allowed: ['WindowMetrics'] },
];

/** Misconfigured, the SDK checks pass everything. So they are run, as the pom sets them up, on code that breaks them. */
export async function proveSdkChecksCanFail(): Promise<void> {
  const target = join(targetFolder, 'sdk-canary');
  await rm(target, { recursive: true, force: true });
  await run(javaTool('javac'), [
    '--release',
    '17',
    '-cp',
    toolFile('android-all.jar'),
    '-d',
    join(target, 'classes'),
    'tools/SdkCanary.java',
  ]);
  await Promise.all(
    SDK_CHECKS.map(async (check, index) => {
      const complaints = await maven(`-Dagent.target=${target}`, check).then(
        () => '',
        (error: Error) => error.message,
      );
      const { refused = [], allowed = [] } = EXPECTED[index] ?? {};
      const wrong = [
        ...refused.filter((name) => !complaints.includes(name)),
        ...allowed.filter((name) => complaints.includes(name)),
      ];
      if (wrong.length > 0) throw new Error(`${complaints}\n${check} misjudges ${wrong.join(' and ')}`);
    }),
  );
}
