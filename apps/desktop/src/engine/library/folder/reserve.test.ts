import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openTestLibrary } from '../testing/test-library.ts';

const newReserve = async () => readFileSync(join((await openTestLibrary()).directory, 'reserve'));

test('the reserve is the same in every library, and does not compress', async () => {
  const reserve = await newReserve();
  expect(reserve.equals(await newReserve())).toBe(true);
  expect(gzipSync(reserve).length).toBeGreaterThanOrEqual(2 ** 21);
});
