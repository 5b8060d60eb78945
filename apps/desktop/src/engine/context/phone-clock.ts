import type { PhoneShell } from '../devices/phone-shell.ts';

/** How far the phone's wall clock is from the computer's. */
export class PhoneClock {
  /** The phone's clock less the computer's, in milliseconds; null until it is known. */
  offset: number | null = null;
  readonly #shell: PhoneShell;
  readonly #onChange: (offset: number) => void;
  #uncertainty = Number.POSITIVE_INFINITY;
  #measuring: Promise<void> = Promise.resolve();

  constructor(shell: PhoneShell, onChange: (offset: number) => void) {
    this.#shell = shell;
    this.#onChange = onChange;
  }

  /** Always takes a reading that begins after the call. One that fails leaves the offset as it was. */
  measure(signal: AbortSignal): Promise<void> {
    this.#measuring = this.#measuring.then(() => this.#read(signal)).catch(() => {});
    return this.#measuring;
  }

  async #read(signal: AbortSignal): Promise<void> {
    const sent = Date.now();
    // The shell's own variable: `date` has no fractions of a second before Android 10.
    const { output } = await this.#shell.run('echo $EPOCHREALTIME', { signal });
    const uncertainty = (Date.now() - sent) / 2;
    const offset = Math.round(Number.parseFloat(output.toString()) * 1000 - sent - uncertainty);
    if (!Number.isSafeInteger(offset) || signal.aborted) return;
    const moved = Math.abs(offset - (this.offset ?? 0)) > uncertainty + this.#uncertainty + 1;
    if (!moved && uncertainty >= this.#uncertainty) return;
    this.offset = offset;
    this.#uncertainty = uncertainty;
    this.#onChange(offset);
  }
}
