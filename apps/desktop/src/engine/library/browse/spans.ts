type Span = readonly [from: number, to: number];

/** A set of numbers, given as spans with both ends included. */
export class Spans {
  /** In order and apart. The last one holds nothing, and ends every search. */
  readonly #spans: [from: number, to: number][] = [];

  constructor(spans: readonly Span[]) {
    for (const [from, to] of spans.filter(([from, to]) => from <= to).sort((a, b) => a[0] - b[0])) {
      const last = this.#spans.at(-1);
      if (last && from <= last[1]) last[1] = Math.max(last[1], to);
      else this.#spans.push([from, to]);
    }
    this.#spans.push([Infinity, Infinity]);
  }

  /** Keeps, at the start of `rows`, those whose value plus `base` is in the set, and gives their count. */
  sift(values: Float64Array | Uint16Array, base: number, rows: Uint16Array, count: number): number {
    let kept = 0;
    // Values mostly rise, so one search serves a long run of them: all that lie after one span, up to the next one's end.
    let [after, from, to] = [Infinity, Infinity, Infinity];
    for (let at = 0; at < count; at++) {
      const row = rows[at] as number;
      const value = base + (values[row] as number);
      if (value <= after || value > to) {
        const next = this.#firstEndingFrom(value);
        [from, to] = this.#spans[next] as Span;
        after = this.#spans[next - 1]?.[1] ?? -Infinity;
      }
      if (value >= from) rows[kept++] = row;
    }
    return kept;
  }

  #firstEndingFrom(value: number): number {
    let [low, high] = [0, this.#spans.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#spans[middle] as Span)[1] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
