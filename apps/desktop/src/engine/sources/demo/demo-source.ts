import { DEMO_SERIAL } from '@framecap/shared/model/device';
import type { Phone } from '@framecap/shared/model/session';
import { createSystemClock } from '../../pipeline/clock.ts';
import type { GrabbedScreen } from '../../pipeline/screen-feed.ts';
import type { FrameSource } from '../source.ts';
import { OPENING_SCENE } from './scene.ts';

export { watchDemoContext } from './demo-context.ts';

export const DEMO_PHONE: Phone = {
  serial: DEMO_SERIAL,
  hardwareId: DEMO_SERIAL,
  model: 'Demo phone',
  androidVersion: '15',
  sdk: 35,
  build: 'framecap/demo',
};

export function createDemoSource(): FrameSource {
  return {
    async start(plan, sink, signal) {
      const [{ startSession }, { DemoFeed }] = await Promise.all([
        import('../local-session/start-session.ts'),
        import('./demo-feed.ts'),
      ]);
      const clock = createSystemClock();
      return startSession({ plan, sink, feed: new DemoFeed(clock), clock }, signal);
    },
  };
}

/** Outside a session, the demo phone rests on its first screen. */
export async function grabDemoScreen(): Promise<GrabbedScreen> {
  const { drawScreen } = await import('./draw-screen.ts');
  return drawScreen(OPENING_SCENE, new Date());
}
