import pLimit from 'p-limit';

const inTurn = pLimit(1);
let writeCount = 0;

/** Requests that are sent together can arrive in any order, so each write waits for the one before. */
export function writeInOrder<Result>(write: () => Promise<Result>): Promise<Result> {
  writeCount++;
  return inTurn(write);
}

/** Reads again if a write began meanwhile: the older answer would take back a change that the page already shows. */
export async function readAfterWrites<Result>(read: () => Promise<Result>): Promise<Result> {
  const countBefore = writeCount;
  // A read waits for the writes before it, but holds up none.
  await inTurn(() => {});
  const result = await read();
  return writeCount === countBefore ? result : readAfterWrites(read);
}
