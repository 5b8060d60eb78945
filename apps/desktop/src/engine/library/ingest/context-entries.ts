import type { AppSwitch, LogLine } from '@framecap/shared/model/context';
import type { EntryOf } from '../journal/entries.ts';

// These come from the phone's own output. One that makes no sense is left out, so that it cannot fail a frame's commit.

export function appEntry({ timestamp, app, activity, appVersion }: AppSwitch): EntryOf<'app'>[] {
  const time = Date.parse(timestamp);
  return Number.isNaN(time) ? [] : [{ type: 'app', time, app, activity, appVersion }];
}

export function logEntry({ timestamp, level, tag, pid, message, incident }: LogLine): EntryOf<'log'>[] {
  const time = Date.parse(timestamp);
  if (Number.isNaN(time) || !Number.isSafeInteger(pid)) return [];
  return [{ type: 'log', time, level, tag, pid, message, incident }];
}
