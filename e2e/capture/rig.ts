import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Capture, CaptureRequest } from '@framecap/shared/model/capture';
import type { EngineEvent } from '@framecap/shared/model/events';
import type { Frame } from '@framecap/shared/model/frame';
import type { Session } from '@framecap/shared/model/session';
import { startTestEngine, type TestEngine } from '../harness/engine.ts';
import { createSandbox, type Sandbox } from '../harness/sandbox.ts';
import {
  type AdbServer,
  generatedScreen,
  type Phone,
  type PhoneOptions,
  startAdbServer,
  startPhone,
  until,
} from '../phone/index.ts';

export const SMALL = { width: 270, height: 570 };

/** Ten frames a second, no two alike, so that a lost, doubled or swapped one shows in the hashes. */
export const NUMBERED = {
  capture: { interval: 100 },
  overlays: [{ type: 'text', content: '{frameNumber}', position: 'center' }],
};

/** An adb server, a simulated phone and an engine, which the tests of one file share. */
export class Rig {
  adb!: AdbServer;
  phone!: Phone;
  sandbox!: Sandbox;
  engine!: TestEngine;

  get api() {
    return this.engine.api;
  }

  async open(phone: Omit<PhoneOptions, 'adb'> = {}, env: NodeJS.ProcessEnv = {}): Promise<void> {
    this.adb = await startAdbServer();
    // With no binary to run, the engine cannot start a server while a test has stopped this one.
    this.sandbox = createSandbox({ ...this.adb.env, ADB: '/nonexistent', ...env });
    [this.phone] = await Promise.all([
      startPhone({ adb: this.adb, screen: generatedScreen(0, SMALL), recordSpool: true, ...phone }),
      this.startEngine(),
    ]);
    await this.listed();
  }

  async startEngine(): Promise<void> {
    this.engine = await startTestEngine({ sandbox: this.sandbox });
  }

  async close(): Promise<void> {
    try {
      await this.engine?.close();
    } finally {
      await this.phone?.close();
      await this.adb?.close();
      this.sandbox?.remove();
    }
    assert.deepEqual(this.phone.agent.crashes, []);
  }

  /** Ends whatever a test has left running, so that one failure does not fail the rest. */
  async stopAll(): Promise<void> {
    for (const { sessionId } of await this.api.captures.list())
      await this.api.captures.stop({ sessionId, force: true });
  }

  listed(phone: Phone = this.phone): Promise<void> {
    return until('the phone to be listed', async () =>
      (await this.api.devices.list()).some(({ serial, state }) => serial === phone.serial && state === 'device'),
    );
  }

  /** Gives the session's id once it has a frame. */
  async start(request: CaptureRequest = {}): Promise<string> {
    const { sessionId } = await this.api.captures.start({ serial: this.phone.serial, options: NUMBERED, ...request });
    await until('a first frame', async () => (await this.session(sessionId)).frameCount > 0);
    return sessionId;
  }

  async stop(sessionId: string): Promise<Session> {
    return (await this.api.captures.stop({ sessionId })) as Session;
  }

  session(sessionId: string): Promise<Session> {
    return this.api.sessions.get({ sessionId });
  }

  async capture(sessionId: string): Promise<Capture | undefined> {
    return (await this.api.captures.list()).find((capture) => capture.sessionId === sessionId);
  }

  reaches(sessionId: string, state: Capture['state']): Promise<void> {
    return until(`the capture to be ${state}`, async () => (await this.capture(sessionId))?.state === state);
  }

  async ended(sessionId: string): Promise<Session> {
    await until('the capture to end', async () => !(await this.capture(sessionId)));
    return this.session(sessionId);
  }

  async moreFrames(sessionId: string, count = 2): Promise<void> {
    const target = (await this.session(sessionId)).frameCount + count;
    await until(`${count} more frames`, async () => (await this.session(sessionId)).frameCount >= target);
  }

  async spooled(sessionId: string) {
    return (await this.phone.spooledFrames()).filter((frame) => frame.sessionId === sessionId);
  }

  /** Waits for the agent to capture more, whether or not anything is delivered. */
  async moreSpooled(sessionId: string, count = 3): Promise<void> {
    const target = (await this.spooled(sessionId)).length + count;
    await until(`${count} more frames on the phone`, async () => (await this.spooled(sessionId)).length >= target);
  }

  async frames(sessionId: string): Promise<Frame[]> {
    const frames: Frame[] = [];
    for (;;) {
      const page = await this.api.frames.list({ sessionId, offset: frames.length, limit: 1000 });
      frames.push(...page.frames);
      if (frames.length >= page.total) return frames;
    }
  }

  image(frame: Frame): Promise<Buffer> {
    return readFile(join(this.sandbox.library, frame.file));
  }

  timeline(sessionId: string) {
    return this.api.sessions.timeline({ sessionId });
  }

  eventsOf<Type extends EngineEvent['type']>(type: Type, sessionId: string) {
    return this.engine.events.filter(
      (event): event is Extract<EngineEvent, { type: Type }> =>
        event.type === type &&
        ('capture' in event ? event.capture.sessionId : 'sessionId' in event && event.sessionId) === sessionId,
    );
  }

  /** The library's files against the agent's own spool, by hash: none lost, none doubled, all in order. */
  async assertNothingLost(sessionId: string): Promise<Frame[]> {
    const frames = await this.frames(sessionId);
    const stored = [];
    for (const frame of frames) {
      const sha256 = createHash('sha256')
        .update(await this.image(frame))
        .digest('hex');
      stored.push({ sessionId, frameNumber: frame.frameNumber, sha256 });
    }
    assert.ok(frames.length > 0, 'The session has no frames');
    assert.deepEqual(stored, await this.spooled(sessionId));
    const times = frames.map(({ timestamp }) => timestamp);
    assert.deepEqual(times, times.toSorted());
    return frames;
  }

  async stopWithNothingLost(sessionId: string): Promise<Frame[]> {
    assert.equal((await this.stop(sessionId)).state, 'completed');
    return this.assertNothingLost(sessionId);
  }
}
