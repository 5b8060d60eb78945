import { randomUUID } from 'node:crypto';
import type { Frame } from '@framecap/shared/model/frame';
import { captureOptionsSchema } from '@framecap/shared/options/schema';
import type { FrameRecord, SessionRecord } from '@framecap/shared/wire/records';
import { Channel } from '../../runtime/channel.ts';
import type { Surroundings } from '../../runtime/surroundings.ts';
import type { Library, NewSession, SessionWriter } from '../library.ts';

export const START = Date.parse('2025-03-01T10:00:00.000Z');
export const SCREEN = { width: 1080, height: 2280, density: 420 };

type Fields<Record> = Record extends SessionRecord
  ? Omit<Record, 'sessionId' | 'seq' | 'time'> & { time?: number }
  : never;

/** Collects what is logged, in `logged`. */
export function quietSurroundings(): Surroundings & { logged: string[] } {
  const logged: string[] = [];
  const note = (message: string, error?: unknown) => void logged.push(`${message} ${error ?? ''}`);
  return { events: new Channel(), log: { info: () => {}, warn: note, error: note }, env: {}, home: '', logged };
}

/** Plays a source: numbers records and frames, a second apart unless told otherwise. */
export class Recorder {
  readonly id: string;
  readonly writer: SessionWriter;
  seq: number;
  frameNumber: number;
  time: number;

  constructor(id: string, writer: SessionWriter, time = START) {
    this.id = id;
    this.writer = writer;
    this.seq = writer.lastSeq;
    this.frameNumber = writer.nextFrameNumber;
    this.time = time;
  }

  static async create(library: Library, session: Partial<NewSession> = {}, time = START): Promise<Recorder> {
    const options = captureOptionsSchema.parse({});
    const whole: NewSession = { id: randomUUID(), name: 'Checkout', source: 'agent', phone: null, options, ...session };
    return new Recorder(whole.id, await library.createSession(whole), time);
  }

  static async start(library: Library, session: Partial<NewSession> = {}, time = START): Promise<Recorder> {
    const recorder = await Recorder.create(library, session, time);
    await recorder.record({ type: 'started', screen: SCREEN, time });
    return recorder;
  }

  record(fields: Fields<SessionRecord>, body?: Uint8Array): Promise<Frame | null> {
    this.time = fields.time ?? this.time + 1000;
    return this.writer.append({ ...fields, sessionId: this.id, seq: ++this.seq, time: this.time }, body);
  }

  /** With no image, a repeat. */
  frame(image?: Uint8Array | string, fields: Partial<FrameRecord> = {}): Promise<Frame | null> {
    const frameNumber = fields.frameNumber ?? this.frameNumber;
    this.frameNumber = frameNumber + 1;
    const repeat = image === undefined;
    const { width, height } = SCREEN;
    const usual = { format: 'jpeg', trigger: 'interval', changePercent: repeat ? 0 : 50, black: false } as const;
    const body = typeof image === 'string' ? Buffer.from(image) : image;
    return this.record({ ...usual, width, height, repeat, ...fields, type: 'frame', frameNumber }, body);
  }

  async stop(): Promise<void> {
    await this.record({ type: 'stopped', reason: 'user' });
    await this.writer.close();
  }
}
