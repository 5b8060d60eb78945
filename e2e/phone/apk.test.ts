import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeApk } from '../../scripts/agent/apk-facts.ts';
import { brokenRules } from '../../scripts/agent/apk-rules.ts';
import { apkFile, apkSummaryFile, targetFolder } from '../../scripts/agent/paths.ts';

test('the built APK keeps every rule, and its summary describes it', async () => {
  const facts = await describeApk(apkFile);
  expect(brokenRules(facts)).toEqual([]);
  expect(facts.permissions).toContain('android.permission.FOREGROUND_SERVICE');
  expect(JSON.parse(await readFile(apkSummaryFile, 'utf8'))).toMatchObject({
    versionCode: facts.versionCode,
    sha256: createHash('sha256')
      .update(await readFile(apkFile))
      .digest('hex'),
  });
});

test('the resources alone are refused', async () => {
  const problems = brokenRules(await describeApk(join(targetFolder, 'simulation', 'resources.apk')));
  expect(problems).toEqual(expect.arrayContaining(['It has no classes.dex', 'It has no v2 signature']));
});

test.each([
  [{ bytes: 150_001 }, 'may have 150000'],
  [{ minSdk: 27 }, 'minSdk'],
  [{ targetSdk: 34 }, 'targetSdk'],
  [{ permissions: ['android.permission.INTERNET'] }, 'INTERNET'],
  [{ debuggable: true }, 'debuggable'],
  [{ resourcesAligned: false }, 'not aligned'],
])('an APK with %j is refused', async (change, problem) => {
  expect(brokenRules({ ...(await describeApk(apkFile)), ...change })).toEqual([expect.stringContaining(problem)]);
});
