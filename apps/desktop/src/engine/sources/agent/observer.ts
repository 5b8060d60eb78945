import type { FramecapError } from '@framecap/shared/errors';

export type StartPhase = 'connecting' | 'installing' | 'awaiting-consent';

/** What a capture has left on its phone, to be undone even if the engine dies first. */
export interface Traces {
  /** The agent may hold the session. */
  session: boolean;
  /** The mode to which the `PROJECT_MEDIA` app-op goes back. */
  appOp: string | null;
}

/** What the agent source has to tell beyond a `CaptureSink`. */
export interface AgentObserver {
  phase(phase: StartPhase, consentDeadline?: number): void;
  notice(text: string): void;
  /** Called before the change is made on the phone. */
  leaves(traces: Partial<Traces>): void;
  /** The link is up. `ending` if the agent captures no more, and only hands over the rest. */
  attached(ending: boolean): void;
  /** The link is down, and will be tried again. */
  detached(why: FramecapError): void;
  backlog(frames: number): void;
}
