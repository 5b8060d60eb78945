import { oc } from '@orpc/contract';
import * as z from 'zod';

/** Declares a route under `/api`. Input comes from the path, and from the query (GET) or a JSON body (the rest). */
export function route(method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE', path: `/${string}`, summary: string) {
  return oc.route({ method, path, summary });
}

export const done = z.object({});
export const bySession = z.object({ sessionId: z.string() });
