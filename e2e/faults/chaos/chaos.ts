import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as fc from 'fast-check';
import { NUMBERED, type Rig, SMALL } from '../../capture/rig.ts';
import { generatedScreen } from '../../phone/index.ts';

type Break = (rig: Rig, meanwhile: () => Promise<void>) => Promise<void>;

const between =
  (cut: (rig: Rig) => unknown, mend: (rig: Rig) => unknown): Break =>
  async (rig, meanwhile) => {
    await cut(rig);
    await meanwhile();
    await mend(rig);
  };

const FAULTS = {
  'reset streams': between(
    ({ phone }) => phone.link.resetStreams(),
    ({ phone }) => phone.link.resetStreams(),
  ),
  'pull the cable': between(
    ({ phone }) => phone.link.unplug(),
    ({ phone }) => phone.link.plug(),
  ),
  'drop Wi-Fi': between(
    ({ phone }) => phone.link.goOffline(),
    ({ phone }) => phone.link.plug(),
  ),
  'change transport': between(
    ({ phone }) => phone.link.unplug(),
    ({ phone }) => phone.link.plug({ newTransport: true }),
  ),
  'restart adb': between(
    ({ adb }) => adb.stop(),
    ({ adb }) => adb.start(),
  ),
  'suspend the engine': between(
    ({ engine }) => process.kill(engine.pid, 'SIGSTOP'),
    ({ engine }) => process.kill(engine.pid, 'SIGCONT'),
  ),
  'kill the engine': between(
    ({ engine }) => engine.kill(),
    (rig) => rig.startEngine(),
  ),
  'kill the agent': async ({ phone }) => phone.agent.kill(),
  reboot: between(
    ({ phone }) => phone.reboot(),
    ({ phone }) => phone.unlock(),
  ),
} satisfies Record<string, Break>;

export type Fault = keyof typeof FAULTS;

export interface Step {
  fault: Fault;
  /** How long it lasts, and how long until the next, in milliseconds. */
  lasts: number;
  calm: number;
  /** If false, the next fault strikes while Framecap is still recovering from this one. */
  recovers: boolean;
}

/** Exactly these faults, in an order and with timings that depend only on the seed. */
export async function planChaos(seed: number, counts: Partial<Record<Fault, number>>): Promise<Step[]> {
  const faults = Object.entries(counts).flatMap(([fault, count]) => Array<Fault>(count).fill(fault as Fault));
  const numbers = await fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(300), fc.nat(150), fc.nat(2))), {
    seed,
    numRuns: faults.length,
  });
  return faults
    .map((fault, index) => ({ fault, numbers: numbers[index] }))
    .sort((a, b) => a.numbers[0] - b.numbers[0])
    .map(({ fault, numbers: [, lasts, calm, dice] }) => ({ fault, lasts, calm, recovers: dice > 0 }));
}

/** Captures throughout the steps, then holds every session against the agent's own spool. */
export async function runChaos(rig: Rig, steps: Step[], afterStep?: (done: number) => Promise<void>) {
  const sessions: string[] = [];
  // Every other session has no overlay, so that a screen that stands still gives repeats.
  const begin = async (): Promise<string> => {
    await rig.listed();
    const sessionId = await rig.start({
      options: sessions.length % 2 ? { capture: NUMBERED.capture } : NUMBERED,
      logcat: true,
    });
    sessions.push(sessionId);
    return sessionId;
  };
  let sessionId = await begin();
  for (const [index, { fault, lasts, calm, recovers }] of steps.entries()) {
    await rig.phone.show(generatedScreen(index % 50, SMALL));
    await FAULTS[fault](rig, () => sleep(lasts));
    if (fault === 'kill the agent' || fault === 'reboot') {
      assert.equal((await rig.ended(sessionId)).stopReason, 'agent-killed');
      sessionId = await begin();
    } else if (recovers) await rig.moreFrames(sessionId, 1);
    await sleep(calm);
    await afterStep?.(index + 1);
  }
  await rig.moreFrames(sessionId, 1);
  await rig.reaches(sessionId, 'capturing');
  await rig.stop(sessionId);

  let frames = 0;
  for (const each of sessions) frames += (await rig.assertNothingLost(each)).length;
  assert.deepEqual((await rig.api.library.check()).problems, []);
  assert.equal((await rig.api.devices.agent({ serial: rig.phone.serial })).waitingFrames, 0);
  return { sessions: sessions.length, frames };
}
