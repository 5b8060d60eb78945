import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../system/testing/scratch.ts';
import { logFilePath, openLog, readLogEnd } from './log-file.ts';

test('keeps four files, which hold the latest entries in order', async () => {
  const home = scratchFolder();
  const log = openLog(home, 500);
  for (let number = 0; number < 200; number++) log.info(`entry ${number}`);
  const path = logFilePath(home);
  expect(readdirSync(dirname(path))).toHaveLength(4);
  const kept = ['.3', '.2', '.1', ''].map((suffix) => readFileSync(path + suffix, 'utf8')).join('');
  const numbers = [...kept.matchAll(/entry (\d+)/g)].map(([, number]) => Number(number));
  expect(numbers).toEqual(numbers.map((_, index) => 200 - numbers.length + index));
  expect(await readLogEnd(home, 1)).toMatch(/^\S+ INFO .* entry 199$/);
});

test('hides tokens in messages and errors, and lets no text pass for an entry', async () => {
  const home = scratchFolder();
  const cause = { headers: { authorization: 'Bearer s3cr-et_' }, token: 's3cr-et_', cookie: 'framecap-47420=s3cr-et_' };
  openLog(home).error(
    'GET /?token=s3cr-et_ {"token":"s3cr-et_"}\n2030-01-01 INFO forged',
    new Error('failed', { cause }),
  );
  const text = await readLogEnd(home);
  expect(text).not.toMatch(/s3cr|et_/);
  expect(text).toContain('Error: failed');
  expect(text.match(/^\S/gm)).toHaveLength(1);
});

test('a log that cannot be written fails nothing', async () => {
  const home = join(scratchFolder(), 'a-file');
  writeFileSync(home, '');
  openLog(home).warn('lost');
  expect(await readLogEnd(home)).toBe('');
});
