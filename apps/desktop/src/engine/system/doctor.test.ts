import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Patient, runDoctor } from './doctor.ts';
import * as judge from './findings.ts';
import { openSettings } from './settings-store.ts';
import { scratchFolder } from './testing/scratch.ts';

const READY = { state: 'ready', advice: null } as const;

test('names every fault with its remedy, though one check throws', async () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'settings.json'), '{');
  const phone = { serial: 'R5', model: 'Pixel', transport: 'usb', state: 'device', sdk: 35, androidVersion: '15' };
  const findings = await runDoctor({
    surroundings: { home, env: { ADB: join(home, 'none'), FRAMECAP_AGENT_APK: join(home, 'none.apk') } },
    settings: openSettings(home),
    library: { directory: home, survey: () => Promise.reject(new Error('The disk is gone.')) },
    devices: {
      ready: async () => {},
      adbStatus: () => READY,
      list: () => [
        phone,
        { ...phone, state: 'unauthorized', advice: 'Tap Allow.' },
        { ...phone, sdk: 24 },
        { ...phone, transport: 'demo' },
      ],
    },
  } as unknown as Patient);
  expect(findings).toMatchObject([
    { subject: 'adb', status: 'ok' },
    { subject: 'phones', status: 'ok', message: 'Pixel (R5) is ready, on Android 15.' },
    { subject: 'phones', status: 'problem', remedy: 'Tap Allow.' },
    { subject: 'phones', status: 'warning', remedy: expect.stringContaining('screencap') },
    { subject: 'agent', status: 'warning', remedy: expect.stringContaining('JDK') },
    { subject: 'disk', message: expect.stringMatching(/\d GB free/) },
    { subject: 'library', status: 'problem', message: 'The disk is gone.' },
    { subject: 'settings', status: 'warning' },
  ]);
});

test('judges adb by its state, its place and its age', () => {
  const found = { configured: null, path: '/sdk/adb', version: '35.0.2' };
  expect(judge.adb(READY, found)).toEqual({ status: 'ok', message: 'Version 35.0.2 at /sdk/adb.', remedy: null });
  expect(judge.adb(READY, { ...found, version: '29.0.6' }).message).toMatch(/too old for wireless/);
  expect(judge.adb(READY, { ...found, configured: '/old/adb' }).message).toMatch(/which is gone/);
  expect(judge.adb({ state: 'missing', advice: 'Install it.' }, found)).toMatchObject({
    status: 'problem',
    remedy: 'Install it.',
  });
});

test('warns of a filling disk before it is a problem', () => {
  expect([0.4e9, 2e9, 50e9].map((bytes) => judge.disk(bytes).status)).toEqual(['problem', 'warning', 'ok']);
});

test('shortens a long list of library problems, and names the repair', () => {
  const problems = ['A.', 'B.', 'C.', 'D.'].map((message) => ({ message }));
  expect(judge.library('/library', { problems, sessions: 1, frames: 2 })).toMatchObject({
    message: 'A. B. C. And 1 more problem.',
    remedy: expect.stringContaining('library check --repair'),
  });
});
