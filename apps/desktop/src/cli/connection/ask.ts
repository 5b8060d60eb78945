import { get } from 'node:http';
import { json } from 'node:stream/consumers';
import { type ErrorCode, FramecapError } from '@framecap/shared/errors';
import type { EngineAddress } from '../../engine/host/ownership.ts';

const ANSWER_MS = 10_000;

/** One GET without the typed client, which takes longer to load than a quick command may. Null if no engine answers. */
export async function ask<Answer>({ origin, token }: EngineAddress, path: string): Promise<Answer | null> {
  const answer = await new Promise<{ status?: number; value: unknown }>((resolve, reject) => {
    const options = {
      headers: { authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(ANSWER_MS),
      agent: false,
    };
    get(origin + path, options, (response) => {
      json(response).then((value) => resolve({ status: response.statusCode, value }), reject);
    }).on('error', reject);
  }).catch(() => null);
  // An engine that does not know the token has taken the port of one that is gone.
  if (!answer || answer.status === 401) return null;
  if (answer.status === 200) return answer.value as Answer;
  const { code, message } = answer.value as { code: ErrorCode; message: string };
  throw new FramecapError(code, message);
}
