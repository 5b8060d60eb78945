import type { CaptureSourceKind } from '@framecap/shared/model/capture';
import { parseOptions } from '@framecap/shared/options/check-options';
import type { CaptureOptions } from '@framecap/shared/options/schema';

/** What only the agent can do. */
function agentSettings({ storage, performance, notification }: CaptureOptions): Record<string, unknown> {
  return {
    'storage.saveFrames': storage.saveFrames,
    'storage.location': storage.location,
    'storage.outputDirectory': storage.outputDirectory,
    'performance.imageReaderBuffers': performance.imageReaderBuffers,
    'performance.executorForcedShutdownTimeout': performance.executorForcedShutdownTimeout,
    ...Object.fromEntries(Object.entries(notification).map(([key, value]) => [`notification.${key}`, value])),
  };
}

/** A notice naming the options that were set, but that this source cannot honour. */
export function unappliedOptions(options: CaptureOptions, source: CaptureSourceKind): string[] {
  if (source === 'agent') return [];
  const defaults = agentSettings(parseOptions({}));
  const paths = Object.entries(agentSettings(options)).flatMap(([path, value]) =>
    value === defaults[path] ? [] : path,
  );
  if (paths.length === 0) return [];
  const which = source === 'demo' ? 'the demo phone' : 'the screencap source';
  return [`Not applied, as ${which} runs without the agent: ${paths.join(', ')}.`];
}
