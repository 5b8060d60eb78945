import { ContextWatcher } from '../context/context-watcher.ts';
import type { SessionWriter } from '../library/library.ts';
import type { RunningSource } from '../sources/source.ts';
import { guardDisk, WARN_BELOW } from './disk-guard.ts';
import type { LiveStatus } from './live-status.ts';
import { loadLocalSources } from './local-sources.ts';
import type { CaptureParts } from './parts.ts';
import type { Recorder } from './recorder.ts';
import type { Subject } from './subject.ts';

/** A change this large is often another screen. */
const LARGE_CHANGE = 10;

export interface Run {
  subject: Subject;
  status: LiveStatus;
  writer: SessionWriter;
  recorder: Recorder;
  source: RunningSource;
}

/** Starts what runs beside a source: previews on demand, the watch on the disk, and the context. */
export async function accompany(parts: CaptureParts, run: Run, since: number, signal: AbortSignal): Promise<void> {
  const { library, previews, surroundings } = parts;
  const { subject, status, writer, recorder, source } = run;
  const { sessionId, handle, logcat } = subject;

  source.setWatched(previews.watched);
  previews.watchedChanges.subscribe((watched) => source.setWatched(watched), signal);

  const warn = (availableSpace: number): void => {
    status.update({ diskLow: true });
    surroundings.events.publish({
      type: 'onStorageWarning',
      sessionId,
      availableSpace,
      threshold: WARN_BELOW,
      disk: 'library',
    });
  };
  const pause = async (): Promise<void> => (status.state === 'capturing' ? source.pause('library-full') : undefined);
  void guardDisk(library, { warn, allClear: () => status.update({ diskLow: false }), pause }, signal);

  if (handle) {
    const context = new ContextWatcher(handle, writer, { logcat, since }, signal);
    recorder.arrivals.subscribe((record) => {
      if (record.type === 'frame' && record.changePercent >= LARGE_CHANGE) context.screenChanged(record.time);
    }, signal);
  } else {
    (await loadLocalSources()).watchDemoContext({ logcat, since }, writer, signal);
  }
}
