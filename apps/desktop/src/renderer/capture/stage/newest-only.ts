/** Handles one value at a time. Of those that come meanwhile only the newest is kept, so it skips rather than lags. */
export function newestOnly<Value extends object>(handle: (value: Value) => Promise<void>): (value: Value) => void {
  let waiting: Value | undefined;
  let busy = false;
  const next = (): void => {
    const value = waiting;
    waiting = undefined;
    busy = value !== undefined;
    if (value) handle(value).then(next, next);
  };
  return (value) => {
    waiting = value;
    if (!busy) next();
  };
}
