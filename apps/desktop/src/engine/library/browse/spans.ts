type Span = readonly [from: number, to: number];

/** A set of numbers, given as spans with both ends included. Asking in rising order costs next to nothing. */
export class Spans {
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  /** The first span that does not end before the number last asked for. */
  #cursor = 0;

  constructor(spans: readonly Span[]) {
    for (const [from, to] of spans.filter(([from, to]) => from <= to).sort((a, b) => a[0] - b[0])) {
      const lastEnd = this.#ends.at(-1) ?? -Infinity;
      if (from > lastEnd) this.#starts.push(from);
      else this.#ends.pop();
      this.#ends.push(Math.max(to, lastEnd));
    }
  }

  has(value: number): boolean {
    const ends = this.#ends;
    while (this.#cursor > 0 && (ends[this.#cursor - 1] as number) >= value) this.#cursor -= 1;
    while (this.#cursor < ends.length && (ends[this.#cursor] as number) < value) this.#cursor += 1;
    return this.#cursor < ends.length && (this.#starts[this.#cursor] as number) <= value;
  }
}
