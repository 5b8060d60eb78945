let lastWrite: Promise<unknown> = Promise.resolve();

/** Requests that are sent together can arrive in any order, so each write waits for the one before. */
export function writeInOrder<Result>(write: () => Promise<Result>): Promise<Result> {
  const result = lastWrite.then(write);
  lastWrite = result.catch(() => {});
  return result;
}

/** Reads again if a write began meanwhile: the older answer would take back a change that the page already shows. */
export async function readAfterWrites<Result>(read: () => Promise<Result>): Promise<Result> {
  const awaited = lastWrite;
  await awaited;
  const result = await read();
  return awaited === lastWrite ? result : readAfterWrites(read);
}
