/** One line of the benchmark table: a measurement beside its baseline from the same run. */
export interface BenchRow {
  name: string;
  measured: number;
  baseline: number;
  /** Of both `measured` and `baseline`. */
  unit: string;
  target: string;
  /** Null for a row that only explains another. */
  met: boolean | null;
  note?: string;
}

export interface BenchContext {
  /** PNG images. */
  screens: Buffer[];
  /** An empty folder, which the runner removes afterwards. */
  scratch: string;
}
