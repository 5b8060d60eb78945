import type { AppSwitch, LogLine } from '@framecap/shared/model/context';
import type { ManifestFrame } from '@framecap/shared/model/manifest';
import type { Gap, Session } from '@framecap/shared/model/session';
import { mapAhead } from '../runtime/map-ahead.ts';
import type { Progress } from '../runtime/progress.ts';
import { type Image, Unusable } from './read-image.ts';

const READ_AT_ONCE = 3;

export interface ImportedFrame
  extends Pick<
    ManifestFrame,
    'frameNumber' | 'timestamp' | 'trigger' | 'changePercent' | 'black' | 'starred' | 'note'
  > {
  image: Image;
}

/** A session about to be imported, from an export or from plain screenshots. */
export interface ImportSource {
  session: Pick<Session, 'id' | 'name' | 'options'> & Partial<Session>;
  total: number;
  gaps: Gap[];
  apps: AppSwitch[];
  /** In order of number and of time. */
  frames(progress: Progress): AsyncIterable<ImportedFrame>;
  logLines(progress: Progress): AsyncIterable<LogLine> | Iterable<LogLine>;
}

/** Reads a few items ahead, yields in order, and reports each unusable one by name. */
export async function* readEach<Item, Result>(
  items: Item[],
  nameOf: (item: Item) => string,
  read: (item: Item) => Promise<Result>,
  progress: Progress,
): AsyncGenerator<Result> {
  const attempts = mapAhead(items, READ_AT_ONCE, async (item) => {
    progress.signal.throwIfAborted();
    const outcome = await read(item).catch((error: unknown) =>
      error instanceof Unusable ? error : Promise.reject(error),
    );
    return { item, outcome };
  });
  for await (const { item, outcome } of attempts) {
    if (outcome instanceof Unusable) progress.skip(nameOf(item), outcome.message);
    else yield outcome;
    progress.advance();
  }
}
