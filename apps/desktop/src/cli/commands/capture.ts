import { dirname, resolve } from 'node:path';
import type { Api } from '@framecap/shared/api/client';
import { FramecapError } from '@framecap/shared/errors';
import type { CaptureRequest } from '@framecap/shared/model/capture';
import { parseOptions } from '@framecap/shared/options/check-options';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import type { CommonFlags } from '../arguments.ts';
import { withLastingEngine } from '../connection/background-engine.ts';
import { withEngine } from '../connection/with-engine.ts';
import { CaptureRun } from '../running/capture-run.ts';
import { namedSerial } from '../running/choose.ts';
import { describeSession } from '../terminal/describe.ts';
import { printResult } from '../terminal/output.ts';
import { loadOptions } from './options.ts';

interface CaptureFlags
  extends CommonFlags,
    Pick<CaptureRequest, 'source' | 'name' | 'logcat' | 'unattended' | 'reinstallAgent'> {
  device?: string[];
  options?: string;
  preset?: string;
  frames?: number;
  duration?: number;
  consentTimeout?: number;
  detach?: boolean;
}

export async function capture(flags: CaptureFlags): Promise<void> {
  const fromFile = flags.options === undefined ? undefined : await loadOptions(flags.options);
  const serials = flags.device ?? [namedSerial(undefined)];
  const oneOrAll = <Result>(results: Result[]): Result | Result[] | undefined =>
    serials.length === 1 ? results[0] : results;

  await (flags.detach ? withLastingEngine : withEngine)(flags, async (link) => {
    const { source, name, logcat, unattended, reinstallAgent } = flags;
    const options = withLimits(fromFile ?? (await presetOptions(link.api, flags.preset)), flags);
    const baseDirectory = resolve(flags.options ? dirname(flags.options) : '.');
    const consentTimeout = flags.consentTimeout && flags.consentTimeout * 1000;
    const request = { source, name, logcat, unattended, reinstallAgent, consentTimeout, options, baseDirectory };
    const run = await CaptureRun.start(
      link,
      serials.map((serial) => ({ serial, ...request })),
    );
    if (flags.detach) {
      const sessions = await Promise.all(run.sessionIds.map((sessionId) => link.api.sessions.get({ sessionId })));
      return printResult(flags, oneOrAll(sessions), run.sessionIds.join('\n'));
    }
    const sessions = await run.untilEnded();
    printResult(flags, oneOrAll(sessions), sessions.map(describeSession).join('\n'));
    if (
      sessions.some(
        ({ state, stopReason }) => state !== 'completed' || stopReason === 'error' || stopReason === 'agent-killed',
      )
    ) {
      process.exitCode = 1;
    }
  });
}

async function presetOptions(api: Api, name: string | undefined): Promise<CaptureOptions> {
  if (name === undefined) return parseOptions({});
  const presets = await api.options.presets();
  const preset = presets.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (preset) return parseOptions(preset.options);
  const names = presets.map((candidate) => `"${candidate.name}"`).join(', ');
  throw new FramecapError('BAD_REQUEST', `There is no preset "${name}". Choose one of ${names}.`);
}

function withLimits(options: CaptureOptions, { frames, duration }: CaptureFlags): CaptureOptions {
  const limit = { ...options.capture.limit };
  if (frames !== undefined) limit.frames = frames;
  if (duration !== undefined) limit.duration = Math.round(duration * 1000);
  return { ...options, capture: { ...options.capture, limit } };
}
