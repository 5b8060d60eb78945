import type { AppSwitch } from '@framecap/shared/model/context';
import type { SessionWriter } from '../../library/library.ts';
import { type Clock, createSystemClock } from '../../pipeline/clock.ts';
import type { Page } from './scene.ts';
import { DEMO_PACKAGE, DEMO_PID, STORY } from './story.ts';

type Foreground = Omit<AppSwitch, 'timestamp'>;

const inApp = (activity: string): Foreground => ({
  app: DEMO_PACKAGE,
  activity: `${DEMO_PACKAGE}.${activity}`,
  appVersion: '4.2.0',
});

const FOREGROUND: Record<Page, Foreground> = {
  explore: inApp('explore.ExploreActivity'),
  stay: inApp('stay.StayActivity'),
  dates: inApp('stay.StayActivity'),
  checkout: inApp('booking.CheckoutActivity'),
  confirmed: inApp('booking.ConfirmationActivity'),
  launcher: { app: 'com.example.launcher', activity: 'com.example.launcher.HomeActivity', appVersion: '15' },
};

/** Tells the demo phone's foreground app and log, in step with a session that started at `since`. */
export function watchDemoContext(
  { logcat, since }: { logcat: boolean; since: number },
  sink: Pick<SessionWriter, 'addAppSwitch' | 'addLogLines'>,
  signal: AbortSignal,
  clock: Clock = createSystemClock(),
): void {
  if (signal.aborted) return;
  let activity: string | null = null;
  let cancel: (() => void) | undefined;

  const play = (count: number): void => {
    const cue = STORY.cues[count % STORY.cues.length];
    if (!cue) return;
    const time = since + Math.floor(count / STORY.cues.length) * STORY.duration + cue.at;
    cancel = clock.at(time, () => {
      const timestamp = new Date(time).toISOString();
      if ('page' in cue && FOREGROUND[cue.page].activity !== activity) {
        activity = FOREGROUND[cue.page].activity;
        sink.addAppSwitch({ timestamp, ...FOREGROUND[cue.page] });
      }
      if ('lines' in cue && logcat) {
        sink.addLogLines(cue.lines.map((line) => ({ timestamp, pid: DEMO_PID, incident: null, ...line })));
      }
      if (!signal.aborted) play(count + 1);
    });
  };
  play(0);
  signal.addEventListener('abort', () => cancel?.(), { once: true });
}
