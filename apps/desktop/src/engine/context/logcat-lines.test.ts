import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LogcatParser } from './logcat-lines.ts';

const LOG = Buffer.from(
  [
    '--------- beginning of main',
    '         1700000000.123  1234  1250 I Shop    : total: 12 €',
    '         1700000001.000  1234  1234 E AndroidRuntime: FATAL EXCEPTION: main',
    '         1700000001.000  1234  1234 E AndroidRuntime: ',
    '         1700000002.500   600   700 E ActivityManager: ANR in com.shop (com.shop/.Cart)',
    '         1700000003.000  4321  4321 F libc    : Fatal signal 11 (SIGSEGV), code 1',
    '',
  ].join('\n'),
);

test('reads lines, crashes and ANRs wherever the chunks are cut', async () => {
  await fc.assert(
    fc.property(fc.nat(LOG.length), (cut) => {
      const parser = new LogcatParser();
      expect([...parser.push(LOG.subarray(0, cut)), ...parser.push(LOG.subarray(cut))]).toMatchObject([
        { phoneTime: 1_700_000_000_123, pid: 1234, level: 'I', tag: 'Shop', message: 'total: 12 €', incident: null },
        { incident: 'crash' },
        { message: '', incident: null },
        { phoneTime: 1_700_000_002_500, incident: 'anr' },
        { level: 'F', tag: 'libc', incident: 'crash' },
      ]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('cuts a line that never ends', () => {
  const parser = new LogcatParser();
  parser.push(Buffer.from('1700000000.123 1 1 I Tag: '));
  for (let chunk = 0; chunk < 100; chunk++) parser.push(Buffer.alloc(65_536, 'x'));
  expect(parser.push(Buffer.from('\n'))[0]?.message.length).toBeLessThan(8192);
});
