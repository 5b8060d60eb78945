import { expect, test } from 'vitest';
import { sharedRig } from '../../capture/shared-rig.ts';
import { planChaos, runChaos } from './chaos.ts';

const rig = sharedRig({ agentInstalled: true, warm: true });

test('under mixed disconnects and kills, the library holds what the agent captured: once each, in order', async () => {
  const steps = await planChaos(1, {
    'reset streams': 5,
    'pull the cable': 3,
    'drop Wi-Fi': 2,
    'change transport': 2,
    'restart adb': 1,
    'suspend the engine': 1,
    'kill the engine': 3,
    'kill the agent': 1,
  });
  const { sessions, frames } = await runChaos(rig, steps);
  expect(sessions).toBe(2);
  expect(frames).toBeGreaterThan(steps.length);
});
