import type { Gap } from '@framecap/shared/model/session';
import { hindranceSchema, pauseReasonSchema, type SessionRecord } from '@framecap/shared/wire/records';
import type { ImportedFrame, ImportSource } from './source.ts';

type Unnumbered<Record> = Record extends unknown ? Omit<Record, 'sessionId' | 'seq'> : never;
type NewRecord = Unnumbered<SessionRecord>;

/** Tells an imported session as the records that a capture would have sent. With no frames there are none. */
export async function* sessionRecords(
  { session, gaps }: ImportSource,
  frames: AsyncIterable<ImportedFrame>,
): AsyncGenerator<{ record: NewRecord; frame?: ImportedFrame }> {
  const pending = gaps.flatMap(gapRecords).sort((a, b) => a.time - b.time);
  let latest: number | undefined;
  for await (const frame of frames) {
    const { width, height, format } = frame.image;
    const time = Date.parse(frame.timestamp);
    if (latest === undefined) {
      const screen = session.screen ?? { width, height, density: 0 };
      yield { record: { type: 'started', time: session.startedAt ? Date.parse(session.startedAt) : time, screen } };
    }
    while (pending[0] && pending[0].time <= time) yield { record: pending.shift() as NewRecord };
    const { frameNumber, trigger, changePercent, black } = frame;
    yield {
      record: { type: 'frame', time, frameNumber, width, height, format, trigger, changePercent, black, repeat: false },
      frame,
    };
    latest = time;
  }
  if (latest === undefined) return;
  for (const record of pending) yield { record };
  const time = session.endedAt ? Date.parse(session.endedAt) : Math.max(latest, pending.at(-1)?.time ?? 0);
  yield { record: { type: 'stopped', time, reason: session.stopReason ?? 'user' } };
}

/** The gap that an unclean end leaves needs no record: the library derives it from the stop's reason. */
function gapRecords({ from, to, reason, skippedTicks }: Gap): NewRecord[] {
  const start = Date.parse(from);
  const end = to === null ? start : Date.parse(to);
  const pause = pauseReasonSchema.safeParse(reason).data;
  if (pause)
    return [
      { type: 'paused', time: start, reason: pause },
      { type: 'resumed', time: end },
    ];
  const hindrance = hindranceSchema.safeParse(reason).data;
  return hindrance ? [{ type: 'gap', time: end, from: start, reason: hindrance, skippedTicks }] : [];
}
