import type { AdbStatus, Device } from '@framecap/shared/model/device';

export const STAGES = ['adb', 'debugging', 'allow', 'ready'] as const;
export type Stage = (typeof STAGES)[number];

/**
 * The first step that is not yet done, and the phone that it is about. adb sees nothing of a phone until it is both
 * plugged in and has debugging on, so those are one step. A phone that needs help comes before one that is ready.
 */
export function progressOf(adb: AdbStatus | undefined, devices: Device[]): { stage: Stage; phone?: Device } {
  if (adb?.state !== 'ready') return { stage: 'adb' };
  const phones = devices.filter(({ transport }) => transport !== 'demo');
  const waiting = phones.find(({ state }) => state !== 'device');
  if (waiting) return { stage: 'allow', phone: waiting };
  return phones.length > 0 ? { stage: 'ready', phone: phones.at(-1) } : { stage: 'debugging' };
}
