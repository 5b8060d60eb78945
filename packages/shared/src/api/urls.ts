import type { FrameFilter } from '../model/frame.ts';
import type { Conversion } from '../model/transfer.ts';

/** The routes that answer with something other than JSON. */

export interface FrameRef {
  sessionId: string;
  frameNumber: number;
}

export const THUMBNAIL_WIDTHS = [160, 320, 640] as const;
export type ThumbnailWidth = (typeof THUMBNAIL_WIDTHS)[number];

/** One `EngineEvent` a line. Blank lines keep the connection alive. */
export const EVENTS_URL = '/api/events';
/** A wire greeting, then a `PreviewHeader` and an image for each preview of every running capture. */
export const PREVIEWS_URL = '/api/previews';
/** The response header of a diff image that holds the share of changed pixels. */
export const CHANGED_PERCENT_HEADER = 'framecap-changed-percent';

const framePath = ({ sessionId, frameNumber }: FrameRef): string => `/api/sessions/${sessionId}/frames/${frameNumber}`;

export const frameImageUrl = (frame: FrameRef): string => `${framePath(frame)}/image`;

export const thumbnailUrl = (frame: FrameRef, width: ThumbnailWidth = 320): string =>
  `${framePath(frame)}/thumbnail?width=${width}`;

/** A PNG the size of `b`, transparent but for the pixels that differ from `a`. */
export const diffUrl = (a: FrameRef, b: FrameRef): string => `${framePath(a)}/diff/${b.sessionId}/${b.frameNumber}`;

const asQuery = (value: object): string => encodeURIComponent(JSON.stringify(value));

export const zipDownloadUrl = (sessionId: string, filter: FrameFilter = {}, conversion: Conversion = {}): string =>
  `/api/sessions/${sessionId}/download?filter=${asQuery(filter)}&conversion=${asQuery(conversion)}`;

/** The one page outside the engine that the interface links to. */
export const PLATFORM_TOOLS_LICENCE_URL = 'https://developer.android.com/studio/terms';
