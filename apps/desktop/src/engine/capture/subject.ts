import type { CaptureSourceKind } from '@framecap/shared/model/capture';
import type { Phone } from '@framecap/shared/model/session';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import type { PhoneHandle } from '../devices/phone-handle.ts';

/** What is being captured, and how. It does not change while the capture lasts. */
export interface Subject {
  sessionId: string;
  name: string;
  source: CaptureSourceKind;
  options: CaptureOptions;
  logcat: boolean;
  /** Taken up from an earlier engine. */
  rejoined: boolean;
  phone: Phone;
  /** Null for the demo phone. */
  handle: PhoneHandle | null;
}
