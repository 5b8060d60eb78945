import { randomUUID } from 'node:crypto';
import type { Frame } from '@framecap/shared/model/frame';
import type { Phone } from '@framecap/shared/model/session';
import { parseOptions } from '@framecap/shared/options/check-options';
import type { Screen } from '@framecap/shared/wire/records';
import pLimit from 'p-limit';
import type { Library } from '../library/library.ts';
import { requireRoom } from './disk-guard.ts';
import { loadLocalSources } from './local-sources.ts';
import type { Target } from './plan-capture.ts';
import { localDay, stillsName } from './session-names.ts';

interface Still {
  png: Uint8Array;
  screen: Screen;
  black: boolean;
}

/** Lossless stills taken outside any capture: one session for each phone and day. */
export class Stills {
  readonly #library: Library;
  readonly #inTurn = pLimit(1);

  constructor(library: Library) {
    this.#library = library;
  }

  async take({ phone, handle }: Target): Promise<Frame> {
    await requireRoom(this.#library);
    const [sources, { encodeStill }] = await Promise.all([loadLocalSources(), import('../pipeline/still.ts')]);
    const still = await encodeStill(await (handle ? sources.grabScreen(handle) : sources.grabDemoScreen()));
    return this.#inTurn(() => this.#store(phone, still, new Date()));
  }

  /** Resolves once nothing is being written. */
  idle(): Promise<void> {
    return this.#inTurn(() => {});
  }

  async #store(phone: Phone, { png, screen, black }: Still, now: Date): Promise<Frame> {
    const library = this.#library;
    const today = library
      .listSessions()
      .find(
        (session) =>
          session.source === 'stills' &&
          session.phone?.hardwareId === phone.hardwareId &&
          localDay(new Date(session.startedAt)) === localDay(now),
      );
    const sessionId = today?.id ?? randomUUID();
    const options = parseOptions({ image: { format: 'png' } });
    const writer = today
      ? await library.continueSession(sessionId)
      : await library.createSession({ id: sessionId, name: stillsName(phone, now), source: 'stills', phone, options });
    const next = () => ({ sessionId, seq: writer.lastSeq + 1, time: now.getTime() });
    const { width, height } = screen;
    const frameNumber = writer.nextFrameNumber;
    try {
      if (!today) await writer.append({ type: 'started', ...next(), screen });
      const fields = { frameNumber, width, height, black, changePercent: 100, repeat: false };
      await writer.append({ type: 'frame', ...next(), ...fields, format: 'png', trigger: 'manual' }, png);
      await writer.append({ type: 'stopped', ...next(), reason: 'user' });
    } catch (error) {
      await (today ? writer.close() : writer.discard());
      throw error;
    }
    await writer.close();
    return library.getFrame(sessionId, frameNumber);
  }
}
