import type { LogLine } from '@framecap/shared/model/context';
import { OPENING_SCENE, type Page, type Scene } from './scene.ts';

export type ScriptedLine = Pick<LogLine, 'level' | 'tag' | 'message'> & Partial<Pick<LogLine, 'incident'>>;
export type Cue = { at: number } & ({ page: Page } | { lines: ScriptedLine[] });

interface Beat {
  end: number;
  sceneAt(time: number): Scene;
}

const easeOut = (progress: number): number => 1 - (1 - progress) ** 3;

/** Writes a looping story beat by beat. Each beat starts from the scene that the one before left. */
export class Storyboard {
  readonly cues: Cue[] = [{ at: 0, page: OPENING_SCENE.page }];
  readonly #beats: Beat[] = [];
  #scene = OPENING_SCENE;

  get duration(): number {
    return this.#beats.at(-1)?.end ?? 0;
  }

  sceneAt(elapsed: number): Scene {
    const time = elapsed % this.duration;
    return this.#beats.find((beat) => time < beat.end)?.sceneAt(time) ?? OPENING_SCENE;
  }

  set(changes: Partial<Scene>): this {
    if (changes.page) this.cues.push({ at: this.duration, page: changes.page });
    this.#scene = { ...this.#scene, ...changes };
    return this;
  }

  animate(duration: number, changesAt: (progress: number) => Partial<Scene>): this {
    const [start, scene] = [this.duration, this.#scene];
    this.#beats.push({
      end: start + duration,
      sceneAt: (time) => ({ ...scene, ...changesAt((time - start) / duration) }),
    });
    return this;
  }

  rest(duration: number): this {
    return this.animate(duration, () => ({}));
  }

  tap(x: number, y: number): this {
    return this.animate(240, (progress) => ({ touch: { x, y, progress } }));
  }

  scroll(list: 'exploreScroll' | 'stayScroll', to: number, duration: number): this {
    const from = this.#scene[list];
    return this.animate(duration, (progress) => ({ [list]: Math.round(from + (to - from) * easeOut(progress)) })).set({
      [list]: to,
    });
  }

  open(page: Page): this {
    const over = this.#scene.page;
    return this.set({ page }).animate(400, (progress) => ({ entering: { over, progress: easeOut(progress) } }));
  }

  toast(text: string): this {
    return this.animate(1800, (progress) => ({
      toast: { text, opacity: Math.min(1, progress * 10, (1 - progress) * 10) },
    }));
  }

  log(level: LogLine['level'], tag: string, ...messages: string[]): this {
    this.cues.push({ at: this.duration, lines: messages.map((message) => ({ level, tag, message })) });
    return this;
  }

  crash(...trace: string[]): this {
    const lines = ['FATAL EXCEPTION: main', ...trace].map(
      (message, index): ScriptedLine => ({
        level: 'E',
        tag: 'AndroidRuntime',
        message,
        incident: index ? null : 'crash',
      }),
    );
    this.cues.push({ at: this.duration, lines });
    return this;
  }
}
