import { expect, test } from 'vitest';
import { parseResumed, parseVersion } from './foreground.ts';

test.each([
  [
    'Android 8',
    '    mResumedActivity: ActivityRecord{1a2b u0 com.shop/.Cart t12}\n  ResumedActivity: ActivityRecord{1a2b u0 com.shop/.Cart t12}',
  ],
  ['Android 13', '    topResumedActivity=ActivityRecord{1a2b u0 com.shop/.Cart} t12}'],
  [
    'split screen',
    '    topResumedActivity=ActivityRecord{9 u0 com.maps/.Map t3}\n  ResumedActivity: ActivityRecord{1a2b u10 com.shop/com.shop.Cart t12}',
  ],
])('finds the focused activity: %s', (_, dump) => {
  expect(parseResumed(dump)).toEqual({ app: 'com.shop', activity: 'com.shop.Cart' });
});

test('finds none between activities', () => {
  expect(parseResumed('  ResumedActivity: null\n')).toBeNull();
});

test("takes an updated system app's version, not the factory one", () => {
  const dump =
    '    versionCode=412 minSdk=26\n    versionName=4.1 beta\n    versionCode=1 minSdk=26\n    versionName=1.0\n';
  expect(parseVersion(dump)).toBe('4.1 beta (412)');
  expect(parseVersion('    versionCode=7 minSdk=26\n    versionName=null\n')).toBe('7');
});
