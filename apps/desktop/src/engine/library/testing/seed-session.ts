import type { LogLine } from '@framecap/shared/model/context';
import sharp from 'sharp';
import type { Library } from '../library.ts';
import { openLibrary } from '../open-library.ts';
import { quietSurroundings, Recorder, SCREEN, START } from './recorder.ts';

export const SEEDED_APPS = ['com.example.shop', 'com.example.mail', 'com.example.maps'];
const FRAMES_PER_IMAGE = 10;
const FRAMES_PER_APP = 500;
const IN_FLIGHT = 2000;

export interface Seed {
  frames: number;
  name?: string;
  /** JPEG or PNG. They are shown in turn, each for ten frames. By default, twelve plain colours. */
  images?: Buffer[];
  /** One line for each frame: "Shop: request 123 finished". */
  logs?: boolean;
  framesPerStar?: number;
}

/**
 * Adds a finished session through the real writer, a frame each 100 ms from `START`. The app changes each 500 frames;
 * by default each 1,000th frame is starred and has the note "milestone N". Gives the session's id.
 */
export async function seedSession(library: Library, seed: Seed): Promise<string> {
  const { frames, name, images, logs, framesPerStar = 1000 } = seed;
  const shown = await Promise.all(
    (images ?? (await plainImages())).map(async (image) => {
      const { width, height, format } = await sharp(image).metadata();
      return { image, fields: { width, height, format: format === 'png' ? ('png' as const) : ('jpeg' as const) } };
    }),
  );
  const recorder = await Recorder.start(library, { name: name ?? `${frames} frames`, source: 'demo' });
  const lines: LogLine[] = [];
  for (let number = 0; number < frames; number++) {
    const time = START + number * 100;
    const timestamp = new Date(time).toISOString();
    if (number % FRAMES_PER_APP === 0) {
      const app = SEEDED_APPS[(number / FRAMES_PER_APP) % SEEDED_APPS.length];
      recorder.writer.addAppSwitch({ timestamp, app, activity: '.MainActivity', appVersion: '1.0' });
    }
    if (logs)
      lines.push({ timestamp, level: 'I', tag: 'Shop', pid: 1, message: `request ${number} finished`, incident: null });
    const { image, fields } = shown[Math.floor(number / FRAMES_PER_IMAGE) % shown.length];
    const fresh = number % FRAMES_PER_IMAGE === 0;
    const changePercent = fresh ? 100 - (((number / FRAMES_PER_IMAGE) * 37) % 100) : 0;
    const stored = recorder.frame(fresh ? image : undefined, { ...fields, time, changePercent });
    if (number % IN_FLIGHT > 0 && number < frames - 1) continue;
    recorder.writer.addLogLines(lines.splice(0));
    await stored;
  }
  await recorder.stop();
  for (let number = 0; number < frames; number += framesPerStar) {
    library.updateFrame(recorder.id, number, { starred: true, note: `milestone ${number}` });
  }
  return recorder.id;
}

/** For a library that no engine has open. */
export async function seedLibrary(directory: string, seed: Seed): Promise<string> {
  const library = await openLibrary(directory, quietSurroundings());
  try {
    return await seedSession(library, seed);
  } finally {
    await library.close();
  }
}

function plainImages(): Promise<Buffer[]> {
  const { width, height } = SCREEN;
  return Promise.all(
    Array.from({ length: 12 }, (_, at) =>
      sharp({ create: { width, height, channels: 3, background: `hsl(${at * 30}, 60%, 55%)` } })
        .jpeg()
        .toBuffer(),
    ),
  );
}
