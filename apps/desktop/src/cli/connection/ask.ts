import { get } from 'node:http';
import { json } from 'node:stream/consumers';
import type { EngineAddress } from '../../engine/host/ownership.ts';

const ANSWER_MS = 10_000;

/** One GET without the typed client, which takes longer to load than a quick command may. Null if it fails. */
export function ask<Answer>({ origin, token }: EngineAddress, path: string): Promise<Answer | null> {
  return new Promise<Answer | null>((resolve, reject) => {
    const options = {
      headers: { authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(ANSWER_MS),
      agent: false,
    };
    get(origin + path, options, (response) => {
      json(response).then((value) => resolve(response.statusCode === 200 ? (value as Answer) : null), reject);
    }).on('error', reject);
  }).catch(() => null);
}
