import { CAPTURE_FIELDS } from './fields/capture.ts';
import { IMAGE_FIELDS } from './fields/image.ts';
import { NOTIFICATION_FIELDS } from './fields/notification.ts';
import { OVERLAY_FIELDS } from './fields/overlay.ts';
import { PHONE_FIELDS } from './fields/phone.ts';

/** Every option by its path, where `*` is an overlay's index. The schema, the editor and the reference all read this. */
export const FIELDS = {
  ...CAPTURE_FIELDS,
  ...IMAGE_FIELDS,
  ...PHONE_FIELDS,
  ...NOTIFICATION_FIELDS,
  ...OVERLAY_FIELDS,
} as const;

export type FieldPath = keyof typeof FIELDS;
