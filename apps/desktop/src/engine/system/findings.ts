import type { AdbStatus, Device } from '@framecap/shared/model/device';
import type { AgentBuild, Finding } from '@framecap/shared/model/system';
import { formatCount } from '@framecap/shared/text/format';
import { AGENT_MIN_SDK } from '@framecap/shared/wire/components';

export type Verdict = Omit<Finding, 'subject'>;

export interface LibraryReport {
  problems: { message: string }[];
  sessions: number;
  frames: number;
}

const FIRST_ADB_WITH_PAIRING = 30;
const GIGABYTE = 1e9;
const PROBLEMS_SHOWN = 3;

const ok = (message: string): Verdict => ({ status: 'ok', message, remedy: null });
const warning = (message: string, remedy: string | null): Verdict => ({ status: 'warning', message, remedy });
export const problem = (message: string, remedy: string | null): Verdict => ({ status: 'problem', message, remedy });

export function adb(
  { state, advice }: AdbStatus,
  { configured, path, version }: Record<'configured' | 'path' | 'version', string | null>,
): Verdict {
  if (state === 'missing') return problem('adb is missing, so only the demo phone works.', advice);
  if (state !== 'ready') return problem('The adb server does not answer.', advice);
  if (configured && !path?.startsWith(configured)) {
    return warning(`The settings name ${configured}, which is gone.`, 'Choose adb again in Settings, or clear it.');
  }
  if (!path || !version) return ok('An adb server answers.');
  const found = `Version ${version} at ${path}`;
  return Number.parseInt(version, 10) < FIRST_ADB_WITH_PAIRING
    ? warning(`${found} is too old for wireless pairing.`, 'USB works. To pair, install platform-tools 30 or later.')
    : ok(`${found}.`);
}

export function phones(devices: Device[]): Verdict[] {
  const real = devices.filter(({ transport }) => transport !== 'demo');
  if (real.length === 0) {
    return [warning('No phone is connected.', 'Turn on USB debugging, and plug it in with a cable that carries data.')];
  }
  return real.map(({ model, serial, state, advice, sdk, androidVersion }) => {
    const name = model === serial ? serial : `${model} (${serial})`;
    if (state !== 'device') return problem(`${name}: ${state}.`, advice);
    if (sdk !== null && sdk < AGENT_MIN_SDK) {
      return warning(
        `${name} is older than Android 8, which the agent needs.`,
        'Capture it with the screencap source.',
      );
    }
    return ok(`${name} is ready${androidVersion ? `, on Android ${androidVersion}` : ''}.`);
  });
}

export function agent({ state, message }: AgentBuild, version: string | undefined): Verdict {
  if (state === 'ready') return ok(`Version ${version} is ready to install on phones.`);
  if (state === 'building') return warning(`It is being built. ${message}`, 'Wait for it, or capture with screencap.');
  return warning('It is not built, so phones are captured with the slower screencap source.', message);
}

export function disk(freeBytes: number): Verdict {
  const free = `${(freeBytes / GIGABYTE).toFixed(1)} GB free on the library's disk.`;
  const remedy = 'Delete old sessions, or choose a library folder on a larger disk in Settings.';
  if (freeBytes < GIGABYTE / 2) return problem(`Only ${free}`, remedy);
  return freeBytes < 5 * GIGABYTE ? warning(`Only ${free}`, remedy) : ok(free);
}

export function library(directory: string, { problems, sessions, frames }: LibraryReport): Verdict {
  if (problems.length === 0)
    return ok(
      `${formatCount(sessions, 'session')} and ${formatCount(frames, 'frame')} in ${directory}. No file is missing.`,
    );
  const shown = problems.slice(0, PROBLEMS_SHOWN).map(({ message }) => message);
  const more =
    problems.length > shown.length ? ` And ${formatCount(problems.length - shown.length, 'more problem')}.` : '';
  return problem(shown.join(' ') + more, 'Close Framecap, then run "framecap library check --repair".');
}

export function settings(fault: string | null): Verdict[] {
  return fault ? [warning(fault, 'Defaults stand in. Mend the file, or change any setting to write it anew.')] : [];
}
