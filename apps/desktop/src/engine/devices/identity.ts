import type { Phone } from '@framecap/shared/model/session';

/** Serial numbers that many phones, or all emulators, have in common. */
const SHARED_SERIAL = /^(|unknown|0+|0123456789(ABCDEF)?|EMULATOR.*)$/i;
const MAX_PROPERTY = 200;

/** Who is behind a transport, from the output of `getprop`. */
export function identify(serial: string, getprop: string): Phone {
  const properties = new Map(
    [...getprop.matchAll(/^\[(.+?)\]: \[(.+)\]\r?$/gm)].map(([, key, value]) => [key, value?.slice(0, MAX_PROPERTY)]),
  );
  const serialNumber = properties.get('ro.serialno') ?? properties.get('ro.boot.serialno') ?? '';
  return {
    serial,
    hardwareId: SHARED_SERIAL.test(serialNumber) ? serial : serialNumber,
    model: properties.get('ro.product.model') ?? serial,
    androidVersion: properties.get('ro.build.version.release') ?? null,
    sdk: Number.parseInt(properties.get('ro.build.version.sdk') ?? '', 10) || null,
    build: properties.get('ro.build.fingerprint') ?? null,
  };
}

/** Joined with `adb connect`, which a restarted server forgets. */
export function isNetworkAddress(serial: string): boolean {
  return /^\S+:\d+$/.test(serial);
}

export function isWireless(serial: string): boolean {
  return isNetworkAddress(serial) || /\._adb(-tls-connect)?\._tcp\.?$/.test(serial);
}
