import type { Finding } from '@framecap/shared/model/system';
import { createDevices } from '../devices/devices.ts';
import { runDoctor } from '../system/doctor.ts';
import { openSettings } from '../system/settings-store.ts';
import { openSurroundings } from './surroundings.ts';

/** No engine starts on a library that cannot be opened. That is one finding, and the other checks still run. */
export async function doctorWithoutLibrary(directory: string, why: Error, env: NodeJS.ProcessEnv): Promise<Finding[]> {
  using surroundings = openSurroundings(env);
  const settings = openSettings(surroundings.home);
  const devices = createDevices(surroundings, { adbPath: () => settings.get().adbPath });
  const library = { directory, survey: () => Promise.reject(why) };
  return await runDoctor({ surroundings, settings, devices, library }).finally(() => devices.close());
}
