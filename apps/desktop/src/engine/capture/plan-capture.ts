import type { CaptureRequest, CaptureSourceKind } from '@framecap/shared/model/capture';
import { DEMO_SERIAL } from '@framecap/shared/model/device';
import type { Phone } from '@framecap/shared/model/session';
import { parseOptions } from '@framecap/shared/options/check-options';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import { AGENT_MIN_SDK } from '@framecap/shared/wire/components';
import type { Devices } from '../devices/devices.ts';
import type { PhoneHandle } from '../devices/phone-handle.ts';
import { findAgentApk } from '../runtime/resources.ts';
import { unappliedOptions } from '../sources/unapplied-options.ts';
import { loadLocalSources } from './local-sources.ts';

export interface Target {
  phone: Phone;
  /** Null for the demo phone. */
  handle: PhoneHandle | null;
}

export interface Intent extends Target {
  source: CaptureSourceKind;
  options: CaptureOptions;
  notices: string[];
}

export async function chooseTarget(devices: Devices, serial: string | undefined): Promise<Target> {
  const handle = await devices.choose(serial);
  if (handle === DEMO_SERIAL) return { phone: (await loadLocalSources()).DEMO_PHONE, handle: null };
  return { phone: handle.identity, handle };
}

/** Settles what a request means, without changing anything. */
export async function planCapture(request: CaptureRequest, devices: Devices, env: NodeJS.ProcessEnv): Promise<Intent> {
  const options = parseOptions(request.options ?? {});
  const target = await chooseTarget(devices, request.serial);
  const obstacle = target.handle && !request.source ? agentObstacle(target.phone, env) : null;
  const source = target.handle ? (request.source ?? (obstacle ? 'screencap' : 'agent')) : 'demo';
  const notices = obstacle
    ? [`${obstacle}, so screencap is used. It is slower, and needs the phone to stay connected.`]
    : [];
  if (!target.handle && request.source)
    notices.push(`The demo phone draws its own frames, so ${request.source} is not used.`);
  return { ...target, source, options, notices: [...notices, ...unappliedOptions(options, source)] };
}

function agentObstacle({ sdk }: Phone, env: NodeJS.ProcessEnv): string | null {
  if (sdk !== null && sdk < AGENT_MIN_SDK) return 'The agent needs Android 8 or later';
  return findAgentApk(env) ? null : 'The agent is not built';
}
