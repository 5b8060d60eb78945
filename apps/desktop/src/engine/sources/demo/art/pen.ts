import { Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { type FontWeight, roboto } from '../../../pipeline/fonts.ts';
import { ICONS, type IconName } from './icons.ts';

export const COLORS = {
  paper: '#fbfaf7',
  white: '#ffffff',
  ink: '#17231f',
  muted: '#66736d',
  line: '#e5e5dd',
  brand: '#14664f',
  tint: '#e2f0e8',
  coral: '#f0564a',
  gold: '#f2a722',
  danger: '#b3261e',
  dangerTint: '#fce9e6',
};

/** Left, top, width and height. */
export type Box = readonly [number, number, number, number];
type Paint = SKRSContext2D['fillStyle'];

export interface TextStyle {
  size?: number;
  weight?: FontWeight;
  color?: string;
  align?: 'left' | 'center' | 'right';
}

/** The few strokes that the demo app is drawn with, in dp. */
export class Pen {
  readonly context: SKRSContext2D;

  constructor(context: SKRSContext2D) {
    this.context = context;
  }

  box(box: Box, paint: Paint, radius = 0): void {
    this.#outline(box, radius);
    this.context.fillStyle = paint;
    this.context.fill();
  }

  card(box: Box, radius: number, paint: Paint = COLORS.white, edge: string = COLORS.line): void {
    const [x, y, width, height] = box;
    this.box(box, edge, radius);
    this.box([x + 1, y + 1, width - 2, height - 2], paint, radius - 1);
  }

  disc(x: number, y: number, radius: number, paint: Paint): void {
    this.box([x - radius, y - radius, 2 * radius, 2 * radius], paint, radius);
  }

  shape(path: string, paint: Paint): void {
    this.context.fillStyle = paint;
    this.context.fill(new Path2D(path));
  }

  line(path: string, color: string, width: number): void {
    Object.assign(this.context, { strokeStyle: color, lineWidth: width, lineCap: 'round', lineJoin: 'round' });
    this.context.stroke(new Path2D(path));
  }

  /** `y` is the middle of the capitals. */
  text(
    text: string,
    x: number,
    y: number,
    { size = 14, weight = 400, color = COLORS.ink, align = 'left' }: TextStyle = {},
  ): void {
    Object.assign(this.context, { font: roboto(size, weight), fillStyle: color, textAlign: align });
    this.context.fillText(text, x, y + size * 0.355);
  }

  /** Centred on the point. */
  icon(name: IconName, x: number, y: number, size: number, color: string, filled = false): void {
    this.moved(x - size / 2, y - size / 2, () => {
      this.context.scale(size / 24, size / 24);
      if (filled) this.shape(ICONS[name], color);
      this.line(ICONS[name], color, 1.9);
    });
  }

  /** From top to bottom, with evenly spaced stops. */
  gradient(top: number, bottom: number, colors: readonly string[]): Paint {
    const gradient = this.context.createLinearGradient(0, top, 0, bottom);
    for (const [index, color] of colors.entries()) gradient.addColorStop(index / (colors.length - 1), color);
    return gradient;
  }

  moved(x: number, y: number, draw: () => void): void {
    this.context.save();
    this.context.translate(x, y);
    draw();
    this.context.restore();
  }

  clipped(box: Box, radius: number, draw: () => void): void {
    this.moved(0, 0, () => {
      this.#outline(box, radius);
      this.context.clip();
      draw();
    });
  }

  #outline(box: Box, radius: number): void {
    this.context.beginPath();
    this.context.roundRect(...box, radius);
  }
}
