import { setTimeout as delay } from 'node:timers/promises';
import type { Api } from '@framecap/shared/api/client';
import { FramecapError } from '@framecap/shared/errors';
import type { Capture } from '@framecap/shared/model/capture';

/** An engine that has only just started needs a moment to rejoin its phones. */
const REJOIN_WITHIN_MS = 8000;

/** The one item whose id starts with what was typed. */
function byIdPrefix<Item>(items: Item[], idOf: (item: Item) => string, prefix: string, remedy: string): Item {
  const [match, another] = items.filter((item) => prefix !== '' && idOf(item).startsWith(prefix.toLowerCase()));
  if (another) throw new FramecapError('BAD_REQUEST', `Several ids start with "${prefix}". Type more of it.`);
  if (!match) throw new FramecapError('NOT_FOUND', `There is no session "${prefix}". ${remedy}`);
  return match;
}

export async function chooseSessionId(api: Api, typed: string): Promise<string> {
  return byIdPrefix(await api.sessions.list(), ({ id }) => id, typed, '"framecap sessions" lists them.').id;
}

function pickCapture(captures: Capture[], typedId: string | undefined, device: string | undefined): Capture {
  if (typedId !== undefined) {
    return byIdPrefix(captures, ({ sessionId }) => sessionId, typedId, '"framecap status" lists those that run.');
  }
  const serial = device ?? (captures.length > 1 ? process.env.ANDROID_SERIAL : undefined);
  const [only, another] = captures.filter((capture) => !serial || capture.serial === serial);
  if (another)
    throw new FramecapError('BAD_REQUEST', 'Several captures are running. Name one by its id, or with --device.');
  if (only) return only;
  throw new FramecapError(
    'NOT_FOUND',
    `No capture is running${serial ? ` on ${serial}` : ''}. Start one with "framecap capture --detach".`,
  );
}

export async function chooseCapture(
  api: Api,
  typedId: string | undefined,
  device: string | undefined,
): Promise<string> {
  const { sessionId } = pickCapture(await api.captures.list(), typedId, device);
  const isAway = async (): Promise<boolean> =>
    (await api.captures.list()).some((capture) => capture.sessionId === sessionId && capture.state === 'disconnected');
  for (const deadline = performance.now() + REJOIN_WITHIN_MS; performance.now() < deadline && (await isAway()); ) {
    await delay(100);
  }
  return sessionId;
}

/** The phone that a capture with the same flag would use. */
export async function chooseSerial(api: Api, device: string | undefined): Promise<string> {
  return device || process.env.ANDROID_SERIAL || (await api.captures.plan({})).serial;
}
