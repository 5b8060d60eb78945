import type { ErrorCode, ErrorDetails } from '../errors.ts';
import type { CaptureOptions } from '../options/schema.ts';
import type { PauseReason, StopReason } from '../wire/records.ts';
import type { Capture } from './capture.ts';
import type { AdbStatus, Device } from './device.ts';
import type { Transfer } from './transfer.ts';

/** The events of the options contract. */
export type CaptureEvent = { sessionId: string } & (
  | { type: 'onCaptureStart'; options: CaptureOptions }
  | { type: 'onFrameCaptured'; frameNumber: number; timestamp: string; fileSize: number; filePath: string }
  | {
      type: 'onChangeDetected';
      timestamp: string;
      changePercent: number;
      threshold: number;
      captured: boolean;
      timeSinceLastCapture: number;
    }
  | { type: 'onCapturePause'; reason: PauseReason }
  | { type: 'onCaptureResume' }
  | { type: 'onCaptureStop'; totalFrames: number; duration: number; reason: StopReason }
  | { type: 'onStorageWarning'; availableSpace: number; threshold: number; disk: 'phone' | 'library' }
  | { type: 'onOverlayError'; overlayIndex: number; overlayType: 'text' | 'image'; message: string }
  | { type: 'onCaptureError'; code: ErrorCode; message: string; details: ErrorDetails }
);

/** What keeps a window in step with the engine. */
export type StateEvent =
  | { type: 'devicesChanged'; devices: Device[]; adb: AdbStatus }
  | { type: 'captureChanged'; capture: Capture }
  /** It stopped, failed to start, or was left to its phone. */
  | { type: 'captureRemoved'; sessionId: string }
  /** Created, edited, deleted or grown. A growing session sends a few a second at most. */
  | { type: 'sessionChanged'; sessionId: string }
  | { type: 'transferChanged'; transfer: Transfer }
  | { type: 'presetsChanged' }
  /** Settings, the agent's build or a download changed. */
  | { type: 'systemChanged' };

export type EngineEvent = CaptureEvent | StateEvent;
