import { setTimeout as delay } from 'node:timers/promises';
import type { Api } from '@framecap/shared/api/client';
import { FramecapError } from '@framecap/shared/errors';
import type { Capture } from '@framecap/shared/model/capture';

/** An engine that has only just started needs a moment to rejoin its phones. */
const REJOIN_WITHIN_MS = 8000;

export function namedSerial(device: string | undefined): string | undefined {
  return device ?? (process.env.ANDROID_SERIAL || undefined);
}

/** The phone that a capture with the same flag would use. */
export async function chooseSerial(api: Api, device: string | undefined): Promise<string> {
  return namedSerial(device) ?? (await api.captures.plan({})).serial;
}

/** The one session, running or ended, whose id starts with what was typed. */
export async function chooseSessionId(api: Api, typed: string): Promise<string> {
  // A capture that still waits for consent is not among the sessions.
  const starting = (await api.captures.list()).map(({ sessionId }) => sessionId);
  const ids = new Set([...starting, ...(await api.sessions.list()).map(({ id }) => id)]);
  const [match, another] = [...ids].filter((id) => typed !== '' && id.startsWith(typed.toLowerCase()));
  if (another) throw new FramecapError('BAD_REQUEST', `Several ids start with "${typed}". Type more of it.`);
  if (!match) throw new FramecapError('NOT_FOUND', `There is no session "${typed}". "framecap sessions" lists them.`);
  return match;
}

export async function chooseCapture(
  api: Api,
  typedId: string | undefined,
  device: string | undefined,
): Promise<string> {
  const id = await (typedId === undefined ? onlyCapture(api, namedSerial(device)) : chooseSessionId(api, typedId));
  await afterRejoining(api, ({ sessionId }) => sessionId === id);
  return id;
}

/** The captures, once those whose phones are connected no longer count as disconnected. */
export async function listCaptures(api: Api): Promise<Capture[]> {
  const captures = await api.captures.list();
  if (captures.every(({ state }) => state !== 'disconnected')) return captures;
  const ready = (await api.devices.list()).filter(({ state }) => state === 'device');
  return afterRejoining(api, (capture) => ready.some(({ serial }) => serial === capture.serial));
}

async function onlyCapture(api: Api, serial: string | undefined): Promise<string> {
  const captures = await api.captures.list();
  const listedAs = serial === undefined ? undefined : await listedSerial(api, serial, captures);
  const [only, another] = captures.filter((capture) => listedAs === undefined || capture.serial === listedAs);
  if (another)
    throw new FramecapError('BAD_REQUEST', 'Several captures are running. Name one by its id, or with --device.');
  if (only) return only.sessionId;
  const remedy =
    captures.length > 0
      ? `For the one on ${captures[0]?.serial}, name that phone with --device.`
      : 'Start one with "framecap capture --detach".';
  throw new FramecapError('NOT_FOUND', `No capture is running${serial ? ` on ${serial}` : ''}. ${remedy}`);
}

/** A phone on both USB and Wi-Fi has two serials, and is listed under one. */
async function listedSerial(api: Api, serial: string, captures: Capture[]): Promise<string> {
  if (captures.length === 0 || captures.some((capture) => capture.serial === serial)) return serial;
  return (await api.captures.plan({ serial }).catch(() => ({ serial }))).serial;
}

async function afterRejoining(api: Api, matters: (capture: Capture) => boolean): Promise<Capture[]> {
  for (const deadline = performance.now() + REJOIN_WITHIN_MS; ; await delay(100)) {
    const captures = await api.captures.list();
    const awaited = captures.some((capture) => capture.state === 'disconnected' && matters(capture));
    if (!awaited || performance.now() > deadline) return captures;
  }
}
