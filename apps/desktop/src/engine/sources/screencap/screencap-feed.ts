import { FramecapError } from '@framecap/shared/errors';
import type { PhoneShell } from '../../devices/phone-shell.ts';
import type { Raster } from '../../pipeline/raster.ts';
import { type GrabbedScreen, type ScreenFeed, ScreenOffError } from '../../pipeline/screen-feed.ts';
import { DisplayFacts } from './display-facts.ts';
import { putBackStayAwake } from './keep-awake.ts';
import { ScreencapCommand } from './screencap-command.ts';

/** One can be taken while the second is compressed and the third crosses the link. */
const MAX_GRABS = 3;
/** How long word that the screen is on is trusted. */
const AWAKE_FOR_MS = 1000;
const BLACK_PIXEL = Buffer.from([0, 0, 0, 255]);

/** A phone's screen through `screencap`, which needs nothing installed and no consent. */
export class ScreencapFeed implements ScreenFeed {
  readonly previewPeriod = 500;
  readonly #shell: PhoneShell;
  readonly #facts: DisplayFacts;
  readonly #command: ScreencapCommand;
  #grabs = 0;
  #display: { id: string | null } | null = null;
  #latest: GrabbedScreen | null = null;
  #awakeAt = Number.NEGATIVE_INFINITY;
  #asleep = false;

  constructor(shell: PhoneShell) {
    this.#shell = shell;
    this.#facts = new DisplayFacts(shell);
    this.#command = new ScreencapCommand(shell);
  }

  hasRoom(): boolean {
    return this.#grabs < (this.#asleep ? 1 : MAX_GRABS);
  }

  async grab(signal: AbortSignal): Promise<GrabbedScreen> {
    this.#grabs++;
    try {
      return await this.#describe(await this.#readLitDisplay(signal), signal);
    } finally {
      this.#grabs--;
    }
  }

  close(): Promise<void> {
    return putBackStayAwake(this.#shell);
  }

  async #readLitDisplay(signal: AbortSignal): Promise<Raster | null> {
    if (this.#asleep) await this.#requireAwake(signal);
    this.#display ??= { id: await this.#facts.litDisplay(signal) };
    const { id } = this.#display;
    // An always-on display changes though the phone sleeps, so ask now and then whatever the pixels show.
    const doubt = performance.now() - this.#awakeAt > AWAKE_FOR_MS;
    const [raster] = await Promise.all([
      this.#command.run(id, this.#grabs > 1, signal),
      doubt && this.#requireAwake(signal),
    ]);
    if (raster && !isAllBlack(raster)) {
      // A sleeping phone may give its last screen again.
      if (!doubt && this.#latest?.rgba.equals(raster.rgba)) await this.#requireAwake(signal);
      return raster;
    }
    // The screen has just gone off, or a fold has lit another display, or Android hides this window.
    await this.#requireAwake(signal);
    const lit = id === null ? null : await this.#facts.litDisplay(signal);
    this.#display = { id: lit };
    return lit === id ? raster : this.#command.run(lit, false, signal);
  }

  async #requireAwake(signal: AbortSignal): Promise<void> {
    this.#awakeAt = performance.now();
    this.#asleep = !(await this.#facts.isAwake(signal));
    if (this.#asleep) throw new ScreenOffError();
  }

  async #describe(grabbed: Raster | null, signal: AbortSignal): Promise<GrabbedScreen> {
    const raster = grabbed ?? (await this.#blackScreen(signal));
    const before = this.#latest;
    const sameSize = before?.width === raster.width && before.height === raster.height;
    if (sameSize && (before.rgba === raster.rgba || before.rgba.equals(raster.rgba))) return before;
    // The status bar's height depends on the cutout, and so on the rotation.
    const { density, statusBarHeight } = sameSize ? before : await this.#facts.layout(signal);
    this.#latest = { ...raster, density, statusBarHeight };
    return this.#latest;
  }

  async #blackScreen(signal: AbortSignal): Promise<Raster> {
    const size = this.#latest ?? (await this.#facts.size(signal));
    if (!size) throw new FramecapError('SYSTEM_ERROR', 'screencap gave no image. Unlock the phone, or use the agent.');
    const { width, height } = size;
    return { width, height, rgba: Buffer.alloc(width * height * 4, BLACK_PIXEL) };
  }
}

function isAllBlack({ rgba }: Raster): boolean {
  // If the first pixel is black and each equals the next, all are.
  return rgba.subarray(0, 4).equals(BLACK_PIXEL) && rgba.subarray(4).equals(rgba.subarray(0, -4));
}
