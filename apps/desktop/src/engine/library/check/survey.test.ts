import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Layout } from '../folder/layout.ts';
import { Recorder } from '../testing/recorder.ts';
import { openTestLibrary } from '../testing/test-library.ts';

test('a survey names what is missing, reads no image, and passes over what is being captured', async () => {
  const library = await openTestLibrary();
  const layout = new Layout(library.directory);
  const recorder = await Recorder.start(library);
  const faults = async () => (await library.survey()).problems.map(({ message }) => message.split(': ').at(-1));
  await recorder.frame('first');
  const stored = Promise.all(Array.from({ length: 100 }, (_, n) => recorder.frame(`image ${n}`)));
  expect(await faults()).toEqual([]);
  await stored;

  writeFileSync(layout.image(recorder.id, '000001.jpg'), 'changed');
  expect(await library.survey()).toEqual({ problems: [], sessions: 1, frames: 101 });
  rmSync(layout.image(recorder.id, '000000.jpg'));
  rmSync(layout.journal(recorder.id));
  expect(await faults()).toEqual(['its journal is missing.', '1 image missing.']);
  rmSync(layout.session(recorder.id), { recursive: true });
  expect(await faults()).toEqual(['its folder is missing.']);
});
