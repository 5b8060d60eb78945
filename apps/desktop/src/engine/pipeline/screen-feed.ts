import { FramecapError } from '@framecap/shared/errors';
import type { Screen } from '@framecap/shared/wire/records';

export interface GrabbedScreen extends Screen {
  /** Opaque sRGB pixels, with no padding. Never written to once grabbed. */
  rgba: Buffer;
  statusBarHeight: number;
}

/** Where the pipeline gets its screens: the demo phone or screencap. */
export interface ScreenFeed {
  /** Gives the very same object for as long as the screen stays the same, which makes a still screen nearly free. */
  grab(signal: AbortSignal): Promise<GrabbedScreen>;
  /** Whether a grab begun now would be served without queueing behind the others. */
  hasRoom(): boolean;
  /** The least time between grabs that are made only for the live preview. */
  readonly previewPeriod: number;
  /** Puts the phone back as it was. Never rejects. */
  close(): Promise<void>;
}

export class ScreenOffError extends FramecapError {
  constructor() {
    super('DEVICE_UNAVAILABLE', "The phone's screen is off. Wake the phone, then try again.");
  }
}
