import { FramecapError } from '@framecap/shared/errors';
import { type AdbStatus, DEMO_SERIAL, type Device } from '@framecap/shared/model/device';

const TRY_DEMO = `To try Framecap without one, use the device "${DEMO_SERIAL}".`;

/** Picks a ready phone from the real ones, or says why there is none. */
export function chooseDevice(devices: Device[], adb: AdbStatus, serial: string | undefined): Device {
  const device = serial === undefined ? onlyDevice(devices, adb) : devices.find((each) => each.serial === serial);
  if (!device) {
    const remedy =
      adb.advice ??
      (devices.length > 0 ? `Connected: ${named(devices)}.` : `Plug it in with USB debugging on. ${TRY_DEMO}`);
    throw new FramecapError('NOT_FOUND', `No phone has the serial "${serial}". ${remedy}`);
  }
  if (device.advice) {
    throw new FramecapError('DEVICE_UNAVAILABLE', `${device.serial} is not ready (${device.state}). ${device.advice}`);
  }
  return device;
}

function onlyDevice(devices: Device[], adb: AdbStatus): Device {
  const ready = devices.filter(({ state }) => state === 'device');
  if (ready.length > 1) {
    throw new FramecapError('CONFLICT', `Several phones are connected: ${named(ready)}. Name one with --device.`);
  }
  const device = ready[0] ?? devices[0];
  if (device) return device;
  const remedy = adb.advice ?? 'Plug one in with USB debugging on.';
  throw new FramecapError('DEVICE_UNAVAILABLE', `No phone is connected. ${remedy} ${TRY_DEMO}`);
}

function named(devices: Device[]): string {
  return devices.map(({ serial, model }) => (model === serial ? serial : `${serial} (${model})`)).join(', ');
}
