import type { PhoneShell } from '../../devices/phone-shell.ts';
import { createSystemClock } from '../../pipeline/clock.ts';
import type { GrabbedScreen } from '../../pipeline/screen-feed.ts';
import type { FrameSource } from '../source.ts';
import { stayAwake } from './keep-awake.ts';
import { ScreencapFeed } from './screencap-feed.ts';

export function createScreencapSource(shell: PhoneShell): FrameSource {
  return {
    async start(plan, sink, signal) {
      const { startSession } = await import('../local-session/start-session.ts');
      if (plan.options.capture.keepAwake) await stayAwake(shell);
      return startSession({ plan, sink, feed: new ScreencapFeed(shell), clock: createSystemClock() }, signal);
    },
  };
}

/** The screen as it is now, outside any session. */
export function grabScreen(shell: PhoneShell): Promise<GrabbedScreen> {
  return new ScreencapFeed(shell).grab(new AbortController().signal);
}
