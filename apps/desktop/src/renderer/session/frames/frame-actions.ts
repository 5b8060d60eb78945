import type { ApiOutputs } from '@framecap/shared/api/client';
import type { Frame } from '@framecap/shared/model/frame';
import { api, orpc, queryClient } from '../../engine/api.ts';
import { confirm } from '../../ui/confirm.tsx';
import { formatCount } from '../../ui/format.ts';
import { toast, toastError } from '../../ui/toast.tsx';
import type { FrameList } from './frame-queries.ts';
import { writeInOrder } from './write-order.ts';

type Page = ApiOutputs['frames']['list'];
type Mark = Pick<Frame, 'starred'> | Pick<Frame, 'note'>;

/** Shows the change at once, and takes it back if the engine refuses. True if it was stored. */
export async function updateFrame(frame: Frame, change: Mark): Promise<boolean> {
  const { sessionId, frameNumber } = frame;
  const queryKey = orpc.frames.list.key({ input: { sessionId } });
  const show = (mark: Mark): void => {
    queryClient.setQueriesData<Page>({ queryKey }, (page) => {
      const index = page?.frames.findIndex((each) => each.frameNumber === frameNumber) ?? -1;
      const shown = page?.frames[index];
      return shown && { ...page, frames: page.frames.with(index, { ...shown, ...mark }) };
    });
  };
  show(change);
  try {
    await writeInOrder(() => api.frames.update({ sessionId, frameNumber, ...change }));
    return true;
  } catch (error) {
    show('note' in change ? { note: frame.note } : { starred: frame.starred });
    toastError(error);
    return false;
  }
}

export const toggleStar = (frame: Frame): void => void updateFrame(frame, { starred: !frame.starred });

/** Each star is a write of its own. */
export const MOST_STARRED_AT_ONCE = 1000;

/** Stars them all, or if they all have a star, takes it off. */
export async function toggleStars(list: FrameList): Promise<void> {
  const { frames } = await api.frames.list({ ...list, limit: MOST_STARRED_AT_ONCE });
  const starred = !frames.every((frame) => frame.starred);
  for (const { sessionId, frameNumber } of frames.filter((frame) => frame.starred !== starred)) {
    await api.frames.update({ sessionId, frameNumber, starred });
  }
}

/** Asks first. True if they were erased. */
export async function eraseFrames({ sessionId, filter }: FrameList): Promise<boolean> {
  const { total, frames } = await api.frames.list({ sessionId, filter, limit: 1 });
  if (total === 0) return false;
  const agreed = await confirm({
    title: total > 1 ? `Delete ${formatCount(total, 'frame')}?` : `Delete frame ${frames[0]?.frameNumber}?`,
    message: `Images and thumbnails are erased from the disk, and this cannot be undone. Other frames that show the same screen stay${filter.distinct ? ', hidden duplicates too' : ''}.`,
    action: 'Delete',
    danger: true,
  });
  if (!agreed) return false;
  const { deleted } = await api.frames.delete({ sessionId, filter });
  const queryKey = orpc.frames.key({ input: { sessionId } });
  queryClient.removeQueries({ queryKey, type: 'inactive' });
  await queryClient.invalidateQueries({ queryKey });
  toast(`Deleted ${formatCount(deleted, 'frame')}`);
  return true;
}

export function onlyFrame({ sessionId, frameNumber }: Frame): FrameList {
  return { sessionId, filter: { ranges: [[frameNumber, frameNumber]] } };
}
