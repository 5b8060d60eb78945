import { ERROR_STATUS, type ErrorDetails, FramecapError, messageOf } from '@framecap/shared/errors';
import { ORPCError, ValidationError } from '@orpc/server';
import type { Log } from '../runtime/surroundings.ts';

/** Gives every failure the one shape that clients read: `{code, status, message, data}`. */
export function toApiError(error: unknown, log: Log): ORPCError<string, ErrorDetails> {
  const { code, message, details } = explain(error, log);
  return new ORPCError(code, { status: ERROR_STATUS[code], message, data: details });
}

function explain(error: unknown, log: Log): FramecapError {
  if (error instanceof FramecapError) return error;
  if (error instanceof Error && error.name === 'AbortError') return new FramecapError('CANCELLED', 'It was cancelled.');
  if (error instanceof ORPCError && error.code === 'BAD_REQUEST') {
    if (!(error.cause instanceof ValidationError)) return new FramecapError('BAD_REQUEST', error.message);
    const problems = error.cause.issues.map(({ path = [], message }) => ({
      path: path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.'),
      message,
    }));
    const summary = problems.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('; ');
    return new FramecapError('BAD_REQUEST', summary);
  }
  log.error('A request failed', error);
  return new FramecapError('SYSTEM_ERROR', `${messageOf(error)}. "framecap doctor" may say more, and names the log.`);
}
