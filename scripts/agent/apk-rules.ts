import type { ApkFacts } from './apk-facts.ts';

const MAX_BYTES = 150_000;

/** Each promise about the APK that this one breaks. */
export function brokenRules(apk: ApkFacts): string[] {
  const rules: [boolean, string][] = [
    [apk.bytes <= MAX_BYTES, `It has ${apk.bytes} bytes, and may have ${MAX_BYTES}`],
    [apk.minSdk === 26, `Its minSdk is ${apk.minSdk}, and must be 26`],
    [apk.targetSdk === 35, `Its targetSdk is ${apk.targetSdk}, and must be 35`],
    [!apk.permissions.includes('android.permission.INTERNET'), 'It asks for the INTERNET permission'],
    [!apk.debuggable, 'It is debuggable'],
    [apk.hasCode, 'It has no classes.dex'],
    [apk.resourcesAligned, 'Its resources are compressed or not aligned'],
    [apk.hasSigningBlock, 'It has no v2 signature'],
  ];
  return rules.filter(([holds]) => !holds).map(([, problem]) => problem);
}
