import type { CaptureEvent } from '@framecap/shared/model/events';
import type { Frame } from '@framecap/shared/model/frame';
import type { FrameRecord, Hindrance, SessionRecord } from '@framecap/shared/wire/records';
import type { SessionWriter } from '../library/library.ts';
import { Channel } from '../runtime/channel.ts';
import type { CaptureSink, Poll } from '../sources/source.ts';
import type { LiveStatus } from './live-status.ts';
import type { CaptureParts } from './parts.ts';
import type { Subject } from './subject.ts';

/** Takes what a source makes: to the watchers at once, then to the library, and to the events once it is durable. */
export class Recorder implements CaptureSink {
  /** Each record as it arrives, before it is stored. */
  readonly arrivals = new Channel<SessionRecord>();
  readonly #parts: CaptureParts;
  readonly #subject: Subject;
  readonly #status: LiveStatus;
  readonly #writer: SessionWriter;
  /** Kept to show again when a repeat of it follows a mere preview. */
  #lastImage: Uint8Array | undefined;
  #showingFrame = false;

  constructor(parts: CaptureParts, subject: Subject, status: LiveStatus, writer: SessionWriter) {
    this.#parts = parts;
    this.#subject = subject;
    this.#status = status;
    this.#writer = writer;
  }

  async record(record: SessionRecord, body?: Uint8Array): Promise<void> {
    if (record.type === 'frame') this.#show(record, body);
    this.arrivals.publish(record);
    const frame = await this.#writer.append(record, body);
    this.#status.progress.add(record);
    if (record.type === 'overlayError' || record.type === 'error') this.#status.notice(record.message);
    if (record.type === 'storageWarning')
      this.#status.notice("The phone's storage is nearly full. Free some space on it.");
    const event = this.#eventOf(record, frame);
    if (event) this.#parts.surroundings.events.publish(event);
    this.#status.update(record.type === 'stopped' ? { stopping: true } : {});
  }

  preview(time: number, jpeg: Uint8Array): void {
    const { sessionId } = this.#subject;
    this.#showingFrame = false;
    this.#parts.previews.show({ type: 'preview', sessionId, time, format: 'jpeg', frameNumber: null }, jpeg);
  }

  poll({ time, changePercent, threshold, captured, timeSinceLastCapture }: Poll): void {
    this.#parts.surroundings.events.publish({
      type: 'onChangeDetected',
      sessionId: this.#subject.sessionId,
      timestamp: new Date(time).toISOString(),
      changePercent,
      threshold,
      captured,
      timeSinceLastCapture,
    });
  }

  hindrance(hindrance: Hindrance | null): void {
    this.#status.update({ hindrance });
  }

  #show(
    { sessionId, time, format, frameNumber, repeat, width, height }: FrameRecord,
    body: Uint8Array | undefined,
  ): void {
    if (!repeat) this.#lastImage = body;
    if (!this.#lastImage || (repeat && this.#showingFrame)) return;
    this.#showingFrame = true;
    const size = { width, height };
    this.#parts.previews.show({ type: 'preview', sessionId, time, format, frameNumber, size }, this.#lastImage);
  }

  #eventOf(record: SessionRecord, frame: Frame | null): CaptureEvent | null {
    const { sessionId, options } = this.#subject;
    const { library } = this.#parts;
    switch (record.type) {
      case 'started':
        return { type: 'onCaptureStart', sessionId, options };
      case 'frame': {
        if (!frame) return null;
        const { frameNumber, timestamp, bytes: fileSize } = frame;
        return {
          type: 'onFrameCaptured',
          sessionId,
          frameNumber,
          timestamp,
          fileSize,
          filePath: library.pathOf(frame),
        };
      }
      case 'paused':
        return { type: 'onCapturePause', sessionId, reason: record.reason };
      case 'resumed':
        return { type: 'onCaptureResume', sessionId };
      case 'stopped': {
        const { frameCount: totalFrames, elapsed: duration } = this.#status.snapshot();
        return { type: 'onCaptureStop', sessionId, totalFrames, duration, reason: record.reason };
      }
      case 'storageWarning': {
        const { availableSpace, threshold } = record;
        return { type: 'onStorageWarning', sessionId, availableSpace, threshold, disk: 'phone' };
      }
      case 'overlayError': {
        const { overlayIndex, overlayType, message } = record;
        return { type: 'onOverlayError', sessionId, overlayIndex, overlayType, message };
      }
      case 'error':
        return { type: 'onCaptureError', sessionId, code: record.code, message: record.message, details: {} };
      case 'gap':
        return null;
    }
  }
}
