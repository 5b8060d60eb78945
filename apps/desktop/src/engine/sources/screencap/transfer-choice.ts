export type Transfer = 'raw' | 'gzip';

/** Grabs between trials of the way that is not in use, when it was twice as slow. */
const TRIAL_PERIOD = 40;

/**
 * Raw pixels suit a fast link, and gzip on the phone a slow one. Gzip is tried first because it is never very slow;
 * once grabs have to overlap, each way is timed and the quicker one kept.
 */
export class TransferChoice {
  readonly #milliseconds: Partial<Record<Transfer, number>> = {};
  #hasGzip = true;
  #sinceTrial = Number.POSITIVE_INFINITY;

  next(behind: boolean): Transfer {
    if (!this.#hasGzip) return 'raw';
    const { raw, gzip } = this.#milliseconds;
    if (gzip === undefined) return 'gzip';
    const [quick, slow]: Transfer[] = raw !== undefined && raw < gzip ? ['raw', 'gzip'] : ['gzip', 'raw'];
    const ratio = raw === undefined ? 1 : Math.max(raw / gzip, gzip / raw);
    const trial = behind && ++this.#sinceTrial > (TRIAL_PERIOD * ratio) / 2;
    if (trial) this.#sinceTrial = 0;
    return (trial ? slow : quick) ?? 'gzip';
  }

  took(transfer: Transfer, milliseconds: number): void {
    const before = this.#milliseconds[transfer] ?? milliseconds;
    this.#milliseconds[transfer] = (before + milliseconds) / 2;
  }

  /** Before Android 9, many phones have no gzip. */
  lacksGzip(): void {
    this.#hasGzip = false;
  }
}
