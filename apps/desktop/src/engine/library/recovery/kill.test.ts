import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import type { OpenLibrary } from '../open-library.ts';
import { quietSurroundings } from '../testing/recorder.ts';
import { filesIn, openTestLibrary, temporaryFolder } from '../testing/test-library.ts';

const KILLS = Number(process.env.FRAMECAP_KILLS ?? 12);

async function runUntilKilled(directory: string, lines: number, delay: number): Promise<string[]> {
  const script = join(import.meta.dirname, '../testing/doomed-writer.ts');
  const child = spawn(process.execPath, [script, directory], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const reports: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    if (reports.push(line) === lines) setTimeout(() => child.kill('SIGKILL'), delay);
  }
  await exited;
  expect(child.signalCode).toBe('SIGKILL');
  return reports;
}

function expectPromisesKept(library: OpenLibrary, reports: Set<string>): void {
  const sessions = library.listSessions();
  const frames = sessions.flatMap(({ id }) => [...library.frames(id, {})]);
  const byName = new Map(frames.map((frame) => [`${frame.sessionId} ${frame.frameNumber}`, frame]));
  const journals = sessions
    .map(({ id }) => readFileSync(join(library.directory, 'sessions', id, 'journal.jsonl')))
    .join();
  for (const report of reports) {
    const [what, sessionId, number] = report.split(' ');
    const name = `${sessionId} ${number}`;
    const mayBeGone = reports.has(`erasing ${name}`) || reports.has(`discarding ${sessionId}`);
    if (what === 'stored' && !mayBeGone) expect(byName.has(name), report).toBe(true);
    if (what === 'starred') expect(byName.get(name)?.starred, report).toBe(true);
    if (what === 'erased') expect(byName.has(name), report).toBe(false);
    if (what === 'erasing') expect(journals.includes(`secret ${name};`), report).toBe(byName.has(name));
  }
  const torn = [...byName].filter(
    ([name, frame]) => !readFileSync(library.pathOf(frame)).equals(Buffer.alloc(40_000, `${name};`)),
  );
  expect(torn).toEqual([]);
  const expected = [...frames.map(({ file }) => file), ...sessions.map(({ id }) => `sessions/${id}/journal.jsonl`)];
  expect(filesIn(library.directory).filter((file) => file.startsWith('sessions/'))).toEqual(expected.sort());
  for (const { source, state } of sessions) expect(state).toBe(source === 'agent' ? 'disconnected' : 'interrupted');
}

test('a kill at any moment loses nothing that was promised, and leaves no torn file or orphan', {
  timeout: KILLS * 15_000,
}, async () => {
  let directory = '';
  let reports = new Set<string>();
  for (let kill = 0; kill < KILLS; kill++) {
    // Several kills hit each library, so that a recovered one is shown to carry on.
    if (kill % 4 === 0) [directory, reports] = [temporaryFolder(), new Set()];
    for (const report of await runUntilKilled(directory, 1 + ((kill * 37) % 90), kill % 7)) reports.add(report);
    const surroundings = quietSurroundings();
    const library = await openTestLibrary(directory, surroundings);
    expectPromisesKept(library, reports);
    expect([(await library.check()).problems, surroundings.logged]).toEqual([[], []]);
    await library.close();
  }
});
