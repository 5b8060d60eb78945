import type { Capture } from '@framecap/shared/model/capture';
import type { EngineEvent } from '@framecap/shared/model/events';
import { GAP_REASON_TEXT } from '@framecap/shared/model/reasons';
import { describeProgress } from '../terminal/describe.ts';
import { say, showProgress } from '../terminal/output.ts';

const STATE_TEXT: Record<Capture['state'], string | null> = {
  connecting: null,
  installing: 'Installing the agent…',
  'awaiting-consent': 'Waiting for consent: allow screen capture on the phone.',
  capturing: 'Capturing.',
  paused: 'Paused.',
  stopping: 'Stopping, and storing the last frames…',
  disconnected: 'The phone is away. It goes on capturing, and its frames are collected when it returns.',
};

/** Tells the person at the terminal what happens to the captures on some phones. */
export class CaptureNarrator {
  readonly #serials: string[];
  readonly #others: Set<string>;
  readonly #captures = new Map<string, Capture>();
  readonly #told = new Set<string>();

  /** `alreadyRunning` are other people's, even if on these phones. */
  constructor(plans: { serial: string; notices: string[] }[], alreadyRunning: Capture[]) {
    this.#serials = plans.map(({ serial }) => serial);
    this.#others = new Set(alreadyRunning.map(({ sessionId }) => sessionId));
    for (const { serial, notices } of plans) for (const notice of notices) this.#tellOnce(serial, notice);
  }

  hear(event: EngineEvent): void {
    if (event.type === 'captureChanged') this.#update(event.capture);
    const capture = 'sessionId' in event ? this.#captures.get(event.sessionId) : undefined;
    // A start that fails is reported by the command itself.
    const hasBegun = capture && !['connecting', 'installing', 'awaiting-consent'].includes(capture.state);
    if (event.type === 'onCaptureError' && hasBegun) this.#tellOnce(capture.serial, event.message);
  }

  #update(capture: Capture): void {
    const { sessionId, serial, state, pauseReason, hindrance } = capture;
    const before = this.#captures.get(sessionId);
    if (!before && (this.#others.has(sessionId) || !this.#serials.includes(serial))) return;
    this.#captures.set(sessionId, capture);
    const stateText = state === 'paused' && pauseReason ? `${GAP_REASON_TEXT[pauseReason]}.` : STATE_TEXT[state];
    if (stateText && state !== before?.state) this.#tell(serial, stateText);
    if (hindrance && hindrance !== before?.hindrance) this.#tellOnce(serial, `${GAP_REASON_TEXT[hindrance]}.`);
    if (capture.black) this.#tellOnce(serial, 'A frame is black: Android probably hides this screen from capture.');
    for (const notice of capture.notices) this.#tellOnce(serial, notice);
    showProgress([...this.#captures.values()].map(describeProgress).join('  |  '));
  }

  #tell(serial: string, message: string): void {
    say(this.#serials.length > 1 ? `${serial}: ${message}` : message);
  }

  #tellOnce(serial: string, message: string): void {
    const key = `${serial}\n${message}`;
    if (!this.#told.has(key)) this.#tell(serial, message);
    this.#told.add(key);
  }
}
