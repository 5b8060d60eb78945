/** How long work reports on itself, and learns that it is cancelled. */
export interface Progress {
  signal: AbortSignal;
  /** One more frame or file is dealt with. */
  advance(): void;
  skip(file: string, reason: string): void;
}

/** Work that has passed its checks, and has changed nothing that `run` would not undo. `run` must be called. */
export interface PreparedWork<Result> {
  total: number;
  run(progress: Progress): Promise<Result>;
}
