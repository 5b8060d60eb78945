import { createORPCClient, ORPCError } from '@orpc/client';
import type { ContractRouterClient, InferContractRouterInputs, InferContractRouterOutputs } from '@orpc/contract';
import { OpenAPILink } from '@orpc/openapi-client/fetch';
import { ERROR_STATUS, type ErrorCode, type ErrorDetails, FramecapError } from '../errors.ts';
import { contract } from './contract.ts';

export type Api = ContractRouterClient<typeof contract>;
export type ApiInputs = InferContractRouterInputs<typeof contract>;
export type ApiOutputs = InferContractRouterOutputs<typeof contract>;

/** A typed client whose calls fail with `FramecapError`. A page passes no token: its cookie carries it. */
export function createApiClient(origin: string, token?: string): Api {
  const link = new OpenAPILink(contract, {
    url: `${origin}/api`,
    headers: token ? { authorization: `Bearer ${token}`, prefer: 'processing' } : {},
    interceptors: [
      ({ next, signal }) =>
        next().catch((error: unknown) => {
          throw signal?.aborted ? error : fromApiError(error);
        }),
    ],
  });
  return createORPCClient(link);
}

function fromApiError(error: unknown): FramecapError {
  if (!(error instanceof ORPCError)) {
    return new FramecapError('SYSTEM_ERROR', "Framecap's engine does not answer. Start Framecap again.", {
      cause: error,
    });
  }
  const code = error.code in ERROR_STATUS ? (error.code as ErrorCode) : 'SYSTEM_ERROR';
  return new FramecapError(code, error.message, (error.data ?? {}) as ErrorDetails);
}
