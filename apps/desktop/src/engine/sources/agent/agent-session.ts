import { FramecapError, toFramecapError } from '@framecap/shared/errors';
import type { HeldSession } from '@framecap/shared/wire/requests';
import type { PhoneHandle } from '../../devices/phone-handle.ts';
import { backOff, rest, until } from '../../runtime/waiting.ts';
import type { CaptureSink, RunningSource } from '../source.ts';
import type { AgentLink } from './link/agent-link.ts';
import { type Connection, connectAgent } from './link/connect.ts';
import { Intake } from './link/intake.ts';
import { ProtocolError, type SessionMessage } from './link/messages.ts';
import type { AgentObserver } from './observer.ts';
import { isAgentInstalled } from './setup/install.ts';

const MAX_RETRY_WAIT = 2000;

export interface Following {
  phone: PhoneHandle;
  libraryId: string;
  sessionId: string;
  /** The last record that the library has. */
  afterSeq: number;
  sink: CaptureSink;
  observer: AgentObserver;
  /** Stops following, and leaves the session to the phone. */
  signal: AbortSignal;
}

/** Follows one session on the agent, over as many links as it takes, until its last record is durable. */
export class AgentSession implements RunningSource {
  readonly ended: Promise<void>;
  readonly #following: Following;
  readonly #intake: Intake;
  #link: AgentLink | null = null;
  #watched = false;
  #stopWanted = false;
  /** What ended the last link. */
  #fault: FramecapError | null = null;
  /** Why no link can help any more. */
  #lost: FramecapError | null = null;

  constructor(following: Following, first?: Connection) {
    this.#following = following;
    this.#intake = new Intake(following.sink, following.afterSeq);
    this.ended = this.#follow(first);
  }

  /** Whether any record is durable. */
  get begun(): boolean {
    return this.#intake.durableSeq > 0;
  }

  async whenBegun(signal: AbortSignal): Promise<void> {
    await until(this.#intake.changes, () => this.begun, { signal });
  }

  async pause(reason: 'paused' | 'library-full'): Promise<void> {
    await this.#attached().request('pause', { sessionId: this.#following.sessionId, reason });
  }

  async resume(): Promise<void> {
    await this.#attached().request('resume', { sessionId: this.#following.sessionId });
  }

  /** A stop that cannot be sent now is sent on the next link. */
  async stop(): Promise<void> {
    this.#stopWanted = true;
    await this.#link?.request('stop', { sessionId: this.#following.sessionId }).catch(() => {});
  }

  async still(): Promise<number> {
    return (await this.#attached().request('still', { sessionId: this.#following.sessionId })).frameNumber;
  }

  setWatched(enabled: boolean): void {
    this.#watched = enabled;
    // The next link says it again.
    this.#link?.request('preview', { sessionId: this.#following.sessionId, enabled }).catch(() => {});
  }

  #attached(): AgentLink {
    if (this.#link) return this.#link;
    throw new FramecapError('DEVICE_UNAVAILABLE', 'The phone is not connected. Connect it, or use its notification.');
  }

  async #follow(first: Connection | undefined): Promise<void> {
    const { observer, signal } = this.#following;
    for (let failures = 0, connection = first; ; failures++, connection = undefined) {
      const seqBefore = this.#intake.durableSeq;
      const why = await this.#followOverLink(connection).then(() => null, toFramecapError);
      await this.#intake.settle();
      if (!why || this.#intake.complete) return;
      signal.throwIfAborted();
      if (this.#lost) throw this.#lost;
      this.#fault = why;
      observer.detached(why);
      if (this.#intake.durableSeq > seqBefore) failures = 0;
      await rest(backOff(failures, MAX_RETRY_WAIT), signal);
    }
  }

  async #followOverLink(given: Connection | undefined): Promise<void> {
    const { sessionId, observer } = this.#following;
    const { link, status } = given ?? (await this.#reconnect());
    try {
      const held = status.sessions.find((session) => session.sessionId === sessionId);
      if (!held) throw this.#giveUp(gone('was cleared from the phone'));
      await this.#attach(link, held);
      await until(this.#intake.changes, () => this.#intake.complete, { signal: link.signal });
      link.acknowledge(sessionId, this.#intake.durableSeq);
      // An acknowledgement has no reply; this one's shows that it arrived.
      await link.request('status', {});
      observer.leaves({ session: false });
    } finally {
      this.#link = null;
      link.close();
    }
  }

  async #reconnect(): Promise<Connection> {
    const { phone, libraryId, signal } = this.#following;
    await phone.bringBack(signal);
    try {
      return await connectAgent(phone, libraryId, signal);
    } catch (error) {
      const unstartable = !(error instanceof ProtocolError) && toFramecapError(error).code === 'AGENT_UNAVAILABLE';
      if (unstartable && !(await isAgentInstalled(phone, signal)))
        throw this.#giveUp(gone('went with the uninstalled agent'));
      throw error;
    }
  }

  async #attach(link: AgentLink, held: HeldSession): Promise<void> {
    const { sessionId, observer } = this.#following;
    const running = held.state === 'capturing' || held.state === 'paused';
    const fault = this.#fault?.code;
    if (running && fault === 'STORAGE_ERROR') await link.request('pause', { sessionId, reason: 'library-full' });

    const backlog = (): void =>
      observer.backlog(Math.max(0, Math.min(held.waitingFrames, held.lastSeq - this.#intake.durableSeq)));
    backlog();
    this.#intake.changes.subscribe(backlog, link.signal);
    this.#following.sink.hindrance(null);
    link.listener = (message, body) => this.#receive(message, body, link);
    const afterSeq = this.#intake.durableSeq;
    const attaching = link.request('attach', { sessionId, afterSeq });
    this.#link = link;
    if (this.#stopWanted) void this.stop();
    if (this.#watched) this.setWatched(true);
    await attaching;
    // Where a record itself failed, only storing it shows that the trouble is over.
    const proven = (): boolean =>
      !fault || fault === 'DEVICE_UNAVAILABLE' || held.lastSeq <= afterSeq || this.#intake.durableSeq > afterSeq;
    if (await until(this.#intake.changes, proven, { signal: link.signal })) {
      observer.attached(held.state === 'stopping' || held.state === 'ended');
    }
  }

  #receive(message: SessionMessage, body: Uint8Array, link: AgentLink): Promise<void> | undefined {
    const { sessionId, sink } = this.#following;
    if (message.sessionId !== sessionId) throw new ProtocolError('A message names another session.');
    if ('seq' in message) return this.#intake.take(message, body, link);
    if (message.type === 'preview') sink.preview(message.time, body);
    else if (message.type === 'poll') sink.poll(message);
    else if (message.type === 'hindrance') sink.hindrance(message.reason ?? null);
    else throw this.#giveUp(new FramecapError(message.code, message.message));
    return undefined;
  }

  #giveUp(why: FramecapError): FramecapError {
    this.#following.observer.leaves({ session: false });
    this.#lost = why;
    return why;
  }
}

function gone(how: string): FramecapError {
  return new FramecapError(
    'AGENT_UNAVAILABLE',
    `The capture ${how}. Any frames that had arrived are kept; start a new one.`,
  );
}
