import { MAX_IGNORED_REGIONS, MAX_OVERLAYS } from './field.ts';
import { isRecord, normaliseChoice } from './rules.ts';

/** Options whose default is "none", which people also write as null. */
const NULLABLE = new Set('region detectionRegion frames duration outputDirectory icon smallIcon size'.split(' '));
/** No option lies deeper than `capture.changeDetection.ignoreRegions.0.x`. */
const MAX_DEPTH = 5;
const LONGEST_LIST = Math.max(MAX_OVERLAYS, MAX_IGNORED_REGIONS);

/** Rewrites other spellings of valid options into the schema's own, and says what it changed. */
export function normaliseOptions(value: unknown): { value: unknown; notes: string[] } {
  const copy = tidy(value, 0);
  if (!isRecord(copy)) return { value: copy, notes: [] };
  if (typeof copy.$schema === 'string') delete copy.$schema;
  if (isRecord(copy.notification) && copy.notification.color === null) delete copy.notification.color;
  return { value: copy, notes: isRecord(copy.capture) ? adoptAutoStop(copy.capture) : [] };
}

function tidy(value: unknown, depth: number): unknown {
  if (depth === MAX_DEPTH) return value;
  if (Array.isArray(value)) {
    // One entry too many is enough to refuse a list, and keeps the refusal quick.
    return value.slice(0, LONGEST_LIST + 1).map((item) => tidy(item, depth + 1));
  }
  if (!isRecord(value)) return value;
  const entries = Object.entries(value)
    .filter(([key, item]) => item !== undefined && !(item === null && NULLABLE.has(key)))
    .map(([key, item]) => [key, key === 'type' ? normaliseChoice(item) : tidy(item, depth + 1)]);
  return Object.fromEntries(entries);
}

/** Later versions of react-native-frame-capture have their own name for a time limit. */
function adoptAutoStop(capture: Record<string, unknown>): string[] {
  const { autoStopTimeout: duration, limit = {} } = capture;
  if (typeof duration !== 'number' || !isRecord(limit) || 'duration' in limit) return [];
  delete capture.autoStopTimeout;
  if (duration === 0) return [];
  capture.limit = { ...limit, duration };
  return ['capture.autoStopTimeout: This is read as capture.limit.duration, so paused time does not count.'];
}
