import { encodeGreeting } from '@framecap/shared/wire/codec';
import { beforeEach, expect, test } from 'vitest';
import { failedStart, sharedRig } from '../capture/shared-rig.ts';
import { runCli } from '../harness/cli.ts';

const rig = sharedRig();
const uninstalls = () => rig.phone.commands.filter((line) => line.includes('pm uninstall'));

beforeEach(() => {
  Object.assign(rig.phone.state, { installFailure: undefined, agentPackage: undefined });
  rig.phone.commands.length = 0;
  rig.phone.serveAgentSocket((stream) => stream.end(encodeGreeting(99)));
});

test.each([
  ['USER_RESTRICTED', /Install via USB/],
  ['UPDATE_INCOMPATIBLE', /another key/],
  ['VERSION_DOWNGRADE', /Update Framecap/],
  ['DEPRECATED_SDK_VERSION', /too old for the phone.*npm run agent/],
  ['-124', /unaligned resources.*npm run agent/],
  ['NO_CERTIFICATES', /v2 signature.*npm run agent/],
  ['INSUFFICIENT_STORAGE', /Free some storage/],
] as const)('%s has its remedy, and screencap is offered', async (failure, remedy) => {
  rig.phone.state.installFailure = failure;
  expect(await failedStart(rig)).toMatchObject({
    code: 'AGENT_UNAVAILABLE',
    message: expect.stringMatching(remedy),
    details: { offers: expect.arrayContaining(['use-screencap']) },
  });
  expect(uninstalls()).toEqual([]);
});

test('the command line names the flag, which then works', async () => {
  rig.phone.state.installFailure = 'USER_RESTRICTED';
  expect(await runCli(['capture'], rig.sandbox)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--source screencap'),
  });
  expect(await runCli(['capture', '--source', 'screencap', '--frames', '1'], rig.sandbox)).toMatchObject({ code: 0 });
});

test.each([
  ['key', { versionCode: 1, otherKey: true }],
  ['version', { versionCode: 999_999 }],
])('an agent of another %s and protocol is uninstalled only once the user agrees', async (_, agentPackage) => {
  Object.assign(rig.phone.state, { agentPackage, missingCommands: ['sha256sum'] });
  expect(await failedStart(rig)).toMatchObject({
    message: expect.stringMatching(/erases any frames that it has not delivered/),
    details: { offers: ['reinstall-agent', 'use-screencap'] },
  });
  expect(uninstalls()).toEqual([]);

  // The stand-in still answers afterwards, so this start fails too, but only after the reinstall.
  await failedStart(rig, { reinstallAgent: true });
  expect(uninstalls()).toHaveLength(1);
  expect(rig.phone.state.agentPackage).toEqual({ versionCode: expect.any(Number), versionName: expect.any(String) });
});

test('an older agent is upgraded in place, which keeps its frames', async () => {
  Object.assign(rig.phone.state, { agentPackage: { versionCode: 0 }, missingCommands: ['sha256sum'] });
  await failedStart(rig);
  expect(rig.phone.state.agentPackage?.versionCode).toBeGreaterThan(0);
  expect(uninstalls()).toEqual([]);
});
