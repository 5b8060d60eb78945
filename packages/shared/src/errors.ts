/** Every error code, with the HTTP status that carries it. The first six are those of the options contract. */
export const ERROR_STATUS = {
  PERMISSION_DENIED: 403,
  ALREADY_CAPTURING: 409,
  INVALID_OPTIONS: 422,
  STORAGE_ERROR: 507,
  SYSTEM_ERROR: 500,
  NOT_SUPPORTED: 501,
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  NOT_FOUND: 404,
  CONFLICT: 409,
  CANCELLED: 409,
  DEVICE_UNAVAILABLE: 503,
  AGENT_UNAVAILABLE: 503,
  TIMEOUT: 504,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;
export const ERROR_CODES = Object.keys(ERROR_STATUS) as [ErrorCode, ...ErrorCode[]];

/** One thing wrong with an input. `path` names the field with dots, as in `capture.interval`. */
export interface Problem {
  path: string;
  message: string;
}

export interface ErrorDetails {
  problems?: Problem[];
  /** Ways out that the interface shows as buttons, and the command line as flags. */
  offers?: ('use-screencap' | 'reinstall-agent' | 'force')[];
}

/** A failure that a user can act on. Its message names the cause, then the remedy. */
export class FramecapError extends Error {
  override readonly name = 'FramecapError';
  readonly code: ErrorCode;
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, message: string, { cause, ...details }: ErrorDetails & { cause?: unknown } = {}) {
    super(message, { cause });
    this.code = code;
    this.details = details;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toFramecapError(error: unknown): FramecapError {
  return error instanceof FramecapError ? error : new FramecapError('SYSTEM_ERROR', messageOf(error), { cause: error });
}
