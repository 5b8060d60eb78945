import { cssColor } from '@framecap/shared/options/colors';
import type { TextOverlay } from '@framecap/shared/options/schema';
import { type Size, textBox } from '@framecap/shared/pixels/geometry';
import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { roboto } from './fonts.ts';

/** What a text overlay can say about its frame. */
export interface FrameStamp {
  sessionId: string;
  frameNumber: number;
  time: number;
}

/** An overlay that is ready to be drawn, with its top-left corner at the origin. */
export interface Drawing extends Size {
  draw(context: SKRSContext2D): void;
}

const ALIGNMENT = { left: 0, center: 0.5, right: 1 };
let ruler: SKRSContext2D | undefined;

export function changesEachFrame({ content }: TextOverlay): boolean {
  return /\{(?:frameNumber|timestamp)\}/.test(content);
}

export function layOutText({ content, style }: TextOverlay, stamp: FrameStamp): Drawing {
  const lines = content
    .replaceAll('{frameNumber}', String(stamp.frameNumber))
    .replaceAll('{timestamp}', new Date(stamp.time).toISOString())
    .replaceAll('{sessionId}', stamp.sessionId)
    // Skia's binding throws on a NUL, and Android draws nothing for one.
    .replaceAll('\0', '')
    .split(/\r\n?|\n/);
  const font = roboto(style.fontSize, style.fontWeight === 'bold' ? 700 : 400);
  const widths = measure(lines, font);
  const { width, height, lineHeight, baseline } = textBox(widths, style);
  return {
    width,
    height,
    draw(context: SKRSContext2D): void {
      context.fillStyle = cssColor(style.backgroundColor);
      context.fillRect(0, 0, width, height);
      context.font = font;
      context.fillStyle = cssColor(style.color);
      for (const [index, line] of lines.entries()) {
        const slack = width - 2 * style.padding - (widths[index] ?? 0);
        context.fillText(
          line,
          style.padding + slack * ALIGNMENT[style.textAlign],
          style.padding + index * lineHeight + baseline,
        );
      }
    },
  };
}

function measure(lines: string[], font: string): number[] {
  ruler ??= createCanvas(1, 1).getContext('2d');
  const context = ruler;
  context.font = font;
  return lines.map((line) => context.measureText(line).width);
}
