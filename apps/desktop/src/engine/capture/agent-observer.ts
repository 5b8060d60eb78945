import type { AgentObserver, Traces } from '../sources/agent/observer.ts';
import type { LiveCapture } from './live-capture.ts';

/** Shows in a capture what its agent source reports. */
export function observerFor(capture: LiveCapture, leaves: (traces: Partial<Traces>) => void): AgentObserver {
  const { status } = capture;
  return {
    leaves,
    phase: (phase, consentDeadline) => status.update({ phase, consentDeadline: consentDeadline ?? null }),
    notice: (text) => status.notice(text),
    backlog: (backlog) => status.update({ backlog }),
    attached(ending) {
      const wasAway = status.conditions.detached !== null;
      status.update({ detached: null, stopping: ending || status.conditions.stopping });
      if (wasAway) capture.storeState();
    },
    detached(why) {
      if (why.message === status.conditions.detached?.message) return;
      status.update({ detached: why });
      capture.storeState();
      // An unplugged phone is an everyday matter, which the state tells.
      if (why.code !== 'DEVICE_UNAVAILABLE') capture.report(why);
    },
  };
}
