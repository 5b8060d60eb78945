import type { Device } from '@framecap/shared/model/device';
import { expect, test } from 'vitest';
import { progressOf } from './progress.ts';

const READY = { state: 'ready', advice: null } as const;
const [demo, ready, locked] = [
  { transport: 'demo', state: 'device' },
  { transport: 'usb', state: 'device' },
  { transport: 'usb', state: 'unauthorized' },
] as Device[];

test('the demo is no phone, and a second phone that needs help comes before a ready one', () => {
  expect(progressOf({ state: 'missing', advice: '' }, [demo])).toEqual({ stage: 'adb' });
  expect(progressOf(READY, [demo])).toEqual({ stage: 'debugging' });
  expect(progressOf(READY, [ready, locked, demo])).toEqual({ stage: 'allow', phone: locked });
  expect(progressOf(READY, [ready, demo])).toEqual({ stage: 'ready', phone: ready });
});
