import type { Frame } from '@framecap/shared/model/frame';
import type { CaptureOptionsInput } from '@framecap/shared/options/schema';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { decode } from '../../apps/desktop/src/engine/pipeline/testing/pictures.ts';
import { Rig } from '../capture/rig.ts';
import { generatedScreen, type PhoneOptions, type Screen, until } from '../phone/index.ts';

export type Source = 'agent' | 'screencap' | 'demo';

/** Odd on both sides, so that rows need padding and halves need rounding. */
export const SIZE = { width: 271, height: 571 };
export const STATUS_BAR = 30;
export const SCREEN = generatedScreen(0, SIZE);
export const PNG = { format: 'png' } as const;

/** Drives any of the three sources as a user does, through the API. */
export class ContractRig extends Rig {
  serialOf(source: Source): string {
    return source === 'demo' ? 'demo' : this.phone.serial;
  }

  request(source: Source, options: CaptureOptionsInput) {
    return { serial: this.serialOf(source), source: source === 'demo' ? undefined : source, options };
  }

  /** Runs a session to its limit. */
  async run(source: Source, options: CaptureOptionsInput, frames = 1): Promise<Frame[]> {
    const capture = { interval: 100, limit: { frames }, ...options.capture };
    const { sessionId } = await this.api.captures.start(this.request(source, { ...options, capture }));
    await this.ended(sessionId);
    return this.frames(sessionId);
  }

  async pixels(frame: Frame) {
    return decode(await this.image(frame));
  }

  /** Shows a screen, and waits until the capture has certainly looked at it. */
  async showAndPoll(sessionId: string, screen: Screen): Promise<void> {
    await this.phone.show(screen);
    const shownAt = new Date().toISOString();
    const polls = () => this.eventsOf('onChangeDetected', sessionId).filter(({ timestamp }) => timestamp > shownAt);
    await until('three more polls', () => polls().length >= 3);
  }
}

/** One phone and engine for a file's tests, put back after each. */
export function contractRig(phone: Omit<PhoneOptions, 'adb'> = {}): ContractRig {
  const rig = new ContractRig();
  beforeAll(() => rig.open({ screen: SCREEN, statusBarHeight: STATUS_BAR, recordSpool: false, ...phone }));
  afterEach(async () => {
    await rig.stopAll();
    await rig.phone.change({ screen: SCREEN, rotation: 0, screenOn: true, secure: false });
  });
  afterAll(() => rig.close());
  return rig;
}

export const asScreen = ({ width, height, rgba }: { width: number; height: number; rgba: Buffer }): Screen => ({
  width,
  height,
  pixels: rgba,
});
