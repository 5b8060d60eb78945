import type { Capture } from '@framecap/shared/model/capture';
import { DEMO_SERIAL, type Device } from '@framecap/shared/model/device';
import { FlaskConical, type LucideIcon, Smartphone, Unplug, Wifi } from 'lucide-react';
import { useCaptures, useDevices } from '../../engine/queries.ts';
import type { Tone } from '../../ui/Badge.tsx';

/** A phone that is listed, capturing, or both. One that was unplugged mid-capture has no `device`. */
export interface PhoneEntry {
  serial: string;
  model: string;
  device: Device | undefined;
  capture: Capture | undefined;
}

interface Status {
  label: string;
  tone: Tone;
}

const CAPTURE_STATUS: Record<Capture['state'], Status> = {
  connecting: { label: 'Connecting', tone: 'accent' },
  installing: { label: 'Installing', tone: 'accent' },
  'awaiting-consent': { label: 'Waiting for consent', tone: 'accent' },
  capturing: { label: 'Capturing', tone: 'danger' },
  paused: { label: 'Paused', tone: 'warning' },
  stopping: { label: 'Stopping', tone: 'accent' },
  disconnected: { label: 'Disconnected', tone: 'warning' },
};

/** Undefined until the first answers come. */
export function usePhones(): PhoneEntry[] | undefined {
  const devices = useDevices().data;
  const captures = useCaptures().data;
  if (!devices || !captures) return undefined;
  const serials = new Set(devices.map(({ serial }) => serial));
  const all = [...captures.filter(({ serial }) => !serials.has(serial)), ...devices];
  // By name, so that a phone keeps its place when it is unplugged and returns.
  all.sort(
    (a, b) =>
      Number(a.serial === DEMO_SERIAL) - Number(b.serial === DEMO_SERIAL) ||
      a.model.localeCompare(b.model) ||
      a.serial.localeCompare(b.serial),
  );
  return all.map(({ serial, model }) => ({
    serial,
    model,
    device: devices.find((device) => device.serial === serial),
    capture: captures.find((capture) => capture.serial === serial),
  }));
}

export const isReady = ({ device }: PhoneEntry): boolean => device?.state === 'device';

export const isStarting = ({ state }: Capture): boolean =>
  state === 'connecting' || state === 'installing' || state === 'awaiting-consent';

export const isRunning = ({ state }: Capture): boolean => state === 'capturing' || state === 'paused';

export function phoneStatus(phone: PhoneEntry): Status {
  if (phone.capture?.state === 'capturing' && phone.capture.backlog > 0)
    return { label: 'Catching up', tone: 'accent' };
  if (phone.capture) return CAPTURE_STATUS[phone.capture.state];
  if (isReady(phone)) return { label: 'Ready', tone: 'neutral' };
  const state = phone.device?.state ?? 'offline';
  return { label: state.charAt(0).toUpperCase() + state.slice(1), tone: 'warning' };
}

export function phoneIcon({ device }: PhoneEntry): LucideIcon {
  return device ? { usb: Smartphone, wireless: Wifi, demo: FlaskConical }[device.transport] : Unplug;
}

export function describePhone({ device, serial }: PhoneEntry): string {
  if (device?.transport === 'demo') return 'A scripted app drawn on this computer, not a real phone';
  return [device?.androidVersion && `Android ${device.androidVersion}`, serial].filter(Boolean).join(' · ');
}
