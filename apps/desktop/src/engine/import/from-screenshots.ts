import { randomUUID } from 'node:crypto';
import { parseOptions } from '@framecap/shared/options/check-options';
import { changePercent, isBlack, type Samples, sampleGrid, takeSamples } from '@framecap/shared/pixels/detection';
import { withImageBytes } from '../library/images/decode.ts';
import type { ArchiveFile } from './archive.ts';
import { type Image, readImage, unreadable } from './read-image.ts';
import { type ImportSource, readEach } from './source.ts';

/** Files written closer together than this were copied, so their times say nothing about the screens. */
const LEAST_REAL_SPACING_MS = 100;
const MADE_UP_SPACING_MS = 1000;

const naturalOrder = new Intl.Collator('en', { numeric: true });

export function fromScreenshots(files: ArchiveFile[], name: string): ImportSource {
  const sorted = files.toSorted(
    (a, b) => naturalOrder.compare(stem(a), stem(b)) || naturalOrder.compare(a.name, b.name),
  );
  const timeOf = chooseTimes(sorted.filter((file) => /\.(png|jpe?g)$/i.test(file.name)));
  const options = parseOptions({});

  const read = async (file: ArchiveFile): Promise<{ file: ArchiveFile; image: Image; samples: Samples }> => {
    const image = await readImage(file);
    const rgba = await withImageBytes(image.bytes, (decoder) =>
      decoder.toColourspace('srgb').ensureAlpha().raw().toBuffer(),
    ).catch(unreadable);
    const grid = sampleGrid(options.capture.changeDetection, image, {
      x: 0,
      y: 0,
      width: image.width,
      height: image.height,
    });
    return { file, image, samples: takeSamples(grid, rgba) };
  };

  return {
    session: { id: randomUUID(), name, options },
    total: files.length,
    gaps: [],
    apps: [],
    logLines: () => [],
    async *frames(progress) {
      let before: Samples | null = null;
      let frameNumber = 0;
      let time: number | undefined;
      for await (const { file, image, samples } of readEach(sorted, (each) => each.name, read, progress)) {
        time = timeOf(file, time);
        const measured = { changePercent: changePercent(before, samples), black: isBlack(samples, 0) };
        const timestamp = new Date(time).toISOString();
        yield {
          image,
          frameNumber: frameNumber++,
          timestamp,
          trigger: 'import',
          starred: false,
          note: '',
          ...measured,
        };
        before = samples;
      }
    },
  };
}

/** Without the ending, `shot` comes before `shot (2)`. */
const stem = ({ name }: ArchiveFile): string => name.replace(/\.\w+$/, '');

/** The files' own times if they agree with the order of the names; otherwise one second apart. */
function chooseTimes(images: ArchiveFile[]): (file: ArchiveFile, before: number | undefined) => number {
  const own = ({ modified }: ArchiveFile): number => Math.min(Date.now(), Math.max(0, modified.getTime() || 0));
  const times = images.map(own);
  const real = times.every(
    (time, index) => time >= (times[index - 1] ?? Number.NEGATIVE_INFINITY) + LEAST_REAL_SPACING_MS,
  );
  return (file, before) => {
    if (before === undefined) return own(file);
    return real ? Math.max(before, own(file)) : before + MADE_UP_SPACING_MS;
  };
}
