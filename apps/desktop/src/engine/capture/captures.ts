import { randomUUID } from 'node:crypto';
import { FramecapError } from '@framecap/shared/errors';
import type { Capture, CaptureRequest } from '@framecap/shared/model/capture';
import type { Frame } from '@framecap/shared/model/frame';
import type { Phone, Session } from '@framecap/shared/model/session';
import type { Devices } from '../devices/devices.ts';
import type { Library } from '../library/library.ts';
import type { Surroundings } from '../runtime/surroundings.ts';
import { until } from '../runtime/waiting.ts';
import type { AgentObserver } from '../sources/agent/observer.ts';
import { observerFor } from './agent-observer.ts';
import { requireRoom } from './disk-guard.ts';
import { freshLaunch, rejoinLaunch } from './launches.ts';
import { Leftovers } from './leftovers.ts';
import { type Launch, LiveCapture } from './live-capture.ts';
import type { CaptureParts } from './parts.ts';
import { chooseTarget, type Intent, planCapture } from './plan-capture.ts';
import { type PreviewListener, Previews } from './previews.ts';
import { captureName } from './session-names.ts';
import { Stills } from './stills.ts';
import type { Subject } from './subject.ts';

export interface CapturesSetup {
  library: Library;
  devices: Devices;
  surroundings: Surroundings;
  unattended: () => boolean;
}

/** How long a start waits for what an earlier capture of the phone has yet to finish. */
const HANDOVER_TIMEOUT = 30_000;

export function createCaptures(setup: CapturesSetup): Captures {
  return new Captures(setup);
}

/** All captures of one library. They share no queue, so a slow phone holds up no other. */
export class Captures {
  readonly #setup: CapturesSetup;
  readonly #parts: CaptureParts;
  readonly #leftovers: Leftovers;
  readonly #stills: Stills;
  readonly #live = new Map<string, LiveCapture>();
  #closing = false;

  constructor(setup: CapturesSetup) {
    const { library, devices, surroundings } = setup;
    this.#setup = setup;
    this.#parts = { library, surroundings, previews: new Previews() };
    this.#leftovers = new Leftovers(this.#parts, devices, (session) =>
      this.#rejoin(session, { logcat: false, stop: true }),
    );
    this.#stills = new Stills(library);
  }

  get libraryId(): string {
    return this.#parts.library.id;
  }

  list(): Capture[] {
    return [...this.#live.values()].map(({ status }) => status.snapshot());
  }

  watchPreviews(listener: PreviewListener, signal: AbortSignal): void {
    this.#parts.previews.watch(listener, signal);
  }

  plan(request: CaptureRequest): Promise<Intent> {
    return planCapture(request, this.#setup.devices, this.#parts.surroundings.env);
  }

  async start(request: CaptureRequest, signal?: AbortSignal): Promise<Capture> {
    const { notices, ...intent } = await this.plan(request);
    await requireRoom(this.#parts.library);
    await this.#awaitHandover(intent.phone, signal);
    // Nothing is awaited from this check until the capture is listed, so of two starts only one passes.
    this.#requireFree(intent.phone, signal);
    const name = request.name ?? captureName(intent.phone, new Date());
    const settled = { ...request, unattended: request.unattended ?? this.#setup.unattended() };
    const capture = this.#launch(
      { ...intent, sessionId: randomUUID(), name, logcat: request.logcat ?? false, rejoined: false },
      (each, observer) => freshLaunch(this.#parts, each, observer, settled),
    );
    for (const notice of notices) capture.status.notice(notice);
    if (request.wait === false) return capture.status.snapshot();
    const callOff = (): void => capture.callOff();
    signal?.addEventListener('abort', callOff);
    await capture.running.finally(() => signal?.removeEventListener('abort', callOff));
    return capture.status.snapshot();
  }

  /** Takes up what an earlier engine left: sessions on agents, and changes to phones. */
  rejoin(): void {
    for (const { session, rejoin } of this.#parts.library.unfinishedSessions()) {
      const logcat = (rejoin as { logcat?: unknown } | null)?.logcat === true;
      this.#rejoin(session, { logcat, stop: this.#leftovers.entries.get(session.id)?.stop ?? false });
    }
    for (const sessionId of this.#leftovers.entries.keys()) {
      if (!this.#live.has(sessionId)) this.#leftovers.release(sessionId);
    }
  }

  async pause(sessionId: string): Promise<Capture> {
    const capture = this.#find(sessionId);
    await capture.pause();
    return capture.status.snapshot();
  }

  async resume(sessionId: string): Promise<Capture> {
    const capture = this.#find(sessionId);
    await capture.resume();
    return capture.status.snapshot();
  }

  /** Stopping what has just ended by itself gives its session too. */
  async stop(sessionId: string, force = false): Promise<Session | null> {
    const { library } = this.#parts;
    const capture = this.#live.get(sessionId);
    if (!capture) return library.getSession(sessionId);
    this.#leftovers.note(sessionId, capture.subject.phone, { stop: true });
    const obstacle = (force && capture.status.conditions.detached) || (await capture.stop());
    if (obstacle && !force) {
      const message = `The capture cannot be stopped yet. ${obstacle.message} It then stops, with all its frames.`;
      throw new FramecapError(obstacle.code, message, { offers: ['force'] });
    }
    if (obstacle) await capture.letGo({ rejoinLater: false });
    return library.hasSession(sessionId) ? library.getSession(sessionId) : null;
  }

  async mark(sessionId: string, marks: Partial<Pick<Frame, 'starred' | 'note'>>): Promise<Frame> {
    return this.#parts.library.updateFrame(sessionId, await this.#find(sessionId).still(), marks);
  }

  async still(serial: string | undefined): Promise<Frame> {
    const target = await chooseTarget(this.#setup.devices, serial);
    const capture = this.#captureOf(target.phone);
    if (capture?.status.state !== 'capturing' && capture?.status.state !== 'paused') return this.#stills.take(target);
    return this.#parts.library.getFrame(capture.subject.sessionId, await capture.still());
  }

  /** Stops every capture whose phone is there. The others wait in the library for the next engine. */
  async close({ leaveRejoined = false }: { leaveRejoined?: boolean } = {}): Promise<void> {
    this.#closing = true;
    await Promise.all(
      [...this.#live.values()].map(async (capture) => {
        const leave = capture.status.conditions.detached || (leaveRejoined && capture.subject.rejoined);
        if (leave || (await capture.stop())) await capture.letGo({ rejoinLater: capture.subject.source === 'agent' });
      }),
    );
    await Promise.all([this.#leftovers.close(), this.#stills.idle()]);
  }

  #rejoin(session: Session, { logcat, stop }: { logcat: boolean; stop: boolean }): void {
    const { id: sessionId, name, options, phone } = session;
    if (!phone || this.#closing) return;
    const handle = this.#setup.devices.handleOf(phone);
    this.#leftovers.note(sessionId, phone, { session: true });
    const capture = this.#launch(
      { sessionId, name, source: 'agent', options, logcat, phone, handle, rejoined: true },
      (each, observer) => rejoinLaunch(this.#parts, each, observer, { session, phone: handle }),
    );
    if (stop) capture.running.then(() => capture.stop()).catch(() => {});
  }

  #launch(
    subject: Subject,
    begin: (capture: LiveCapture, observer: AgentObserver) => Omit<Launch, 'afterwards'>,
  ): LiveCapture {
    const { sessionId, phone } = subject;
    const capture = new LiveCapture(this.#parts, subject, (each) => ({
      ...begin(
        each,
        observerFor(each, (traces) => this.#leftovers.note(sessionId, phone, traces)),
      ),
      afterwards: async (final) => {
        if (!this.#parts.library.hasSession(sessionId)) this.#leftovers.note(sessionId, phone, { unwanted: true });
        if (final) this.#leftovers.release(sessionId);
        await this.#leftovers.settle(phone.hardwareId);
        if (this.#live.get(sessionId) === each) this.#live.delete(sessionId);
      },
    }));
    this.#live.set(sessionId, capture);
    return capture;
  }

  /** A capture that is only being collected, or not rejoined yet, may be about to free the phone. */
  async #awaitHandover(phone: Phone, signal: AbortSignal | undefined): Promise<void> {
    await this.#leftovers.settle(phone.hardwareId, HANDOVER_TIMEOUT);
    const earlier = this.#captureOf(phone);
    if (!earlier) return;
    const { status } = earlier;
    const goesOn = (): boolean => status.state !== 'stopping' && status.state !== 'disconnected';
    await until(status.changes, goesOn, {
      signal: AbortSignal.any([earlier.signal, ...(signal ? [signal] : [])]),
      timeout: HANDOVER_TIMEOUT,
    });
    if (earlier.signal.aborted) await earlier.over;
  }

  #requireFree(phone: Phone, signal: AbortSignal | undefined): void {
    if (this.#closing || signal?.aborted) throw new FramecapError('CANCELLED', 'The capture was called off.');
    const busy = this.#captureOf(phone);
    if (!busy) return;
    throw new FramecapError(
      'ALREADY_CAPTURING',
      `${phone.model} is already capturing "${busy.subject.name}". Stop that capture first.`,
    );
  }

  #captureOf({ hardwareId }: Phone): LiveCapture | undefined {
    return [...this.#live.values()].find(({ subject }) => subject.phone.hardwareId === hardwareId);
  }

  #find(sessionId: string): LiveCapture {
    const capture = this.#live.get(sessionId);
    if (capture) return capture;
    throw new FramecapError('NOT_FOUND', `No capture is running with the id "${sessionId}". It may have ended.`);
  }
}
