import { writeSync } from 'node:fs';
import { openLibrary } from '../open-library.ts';
import { quietSurroundings, Recorder } from './recorder.ts';

// Works a library in every way at once until it is killed. Each line that it prints is a promise that the library made.

const [directory] = process.argv.slice(2);
const report = (...words: unknown[]) => writeSync(1, `${words.join(' ')}\n`);
const library = await openLibrary(directory, quietSurroundings());

async function capture(recorder: Recorder, frames: number): Promise<void> {
  for (let sent = 0; sent < frames; sent += 5) {
    const group = Array.from({ length: 5 }, async () => {
      const frame = await recorder.frame(Buffer.alloc(40_000, `${recorder.id} ${recorder.frameNumber};`));
      report('stored', recorder.id, frame.frameNumber);
    });
    await Promise.all(group);
  }
}

async function goOnAndErase(): Promise<void> {
  const id = library.unfinishedSessions()[0]?.session.id;
  const resumed = id && library.getSession(id).state === 'disconnected';
  const recorder = resumed ? new Recorder(id, await library.continueSession(id)) : await Recorder.start(library);
  for (;;) {
    await capture(recorder, 10);
    const doomed = recorder.frameNumber - 3;
    library.updateFrame(recorder.id, doomed - 1, { starred: true });
    report('starred', recorder.id, doomed - 1);
    library.updateFrame(recorder.id, doomed, { note: `secret ${recorder.id} ${doomed};` });
    report('erasing', recorder.id, doomed);
    await library.deleteFrames(recorder.id, { ranges: [[doomed, doomed]] });
    report('erased', recorder.id, doomed);
  }
}

async function makeAndDiscard(): Promise<void> {
  for (;;) {
    const recorder = await Recorder.start(library, { source: 'demo' });
    await capture(recorder, 5);
    report('discarding', recorder.id);
    await recorder.writer.discard();
  }
}

await Promise.all([
  goOnAndErase(),
  makeAndDiscard(),
  capture(await Recorder.start(library, { source: 'screencap' }), Infinity),
]);
