import type { Frame } from '@framecap/shared/model/frame';

/** GIF counts in hundredths of a second, and browsers slow anything under two of them down to ten. */
const TICK_MS = 10;
const SHORTEST_MS = 20;
const LONGEST_MS = 60_000;
const LAST_FRAME_MS = 1000;

export interface Shot<Source> {
  frame: Source;
  /** How many frames it stands for. */
  frames: number;
  delay: number;
}

/** Joins runs of the same image, and times each by the clock, so that rounding never adds up. */
export function planShots<Source extends Pick<Frame, 'timestamp' | 'sha256'>>(
  frames: Iterable<Source>,
  most: number,
): Shot<Source>[] | null {
  const shots: Shot<Source>[] = [];
  const tickOf = ({ timestamp }: Source): number => Math.round(Date.parse(timestamp) / TICK_MS) * TICK_MS;
  const hold = (shot: Shot<Source>, until: number): void => {
    shot.delay = Math.min(LONGEST_MS, Math.max(SHORTEST_MS, until - tickOf(shot.frame)));
  };
  for (const frame of frames) {
    let shot = shots.at(-1);
    if (shot?.frame.sha256 !== frame.sha256) {
      if (shot) hold(shot, tickOf(frame));
      shot = { frame, frames: 0, delay: 0 };
      if (shots.push(shot) > most) return null;
    }
    shot.frames++;
    hold(shot, tickOf(frame) + LAST_FRAME_MS);
  }
  return shots;
}
