import { contract } from '@framecap/shared/api/contract';
import { implement } from '@orpc/server';

/** Binds handlers to the shared contract. A handler throws `FramecapError`, which the server turns into a response. */
export const api = implement(contract);
