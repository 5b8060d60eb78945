import { DEFAULT_SIZE, type Rgb, type Screen, type Size, solidScreen } from './screen.ts';

/**
 * A list-like screen that depends only on its number. Neighbouring numbers differ in nearly every pixel below the status
 * bar. A red mark on the left and a blue one on the right show up swapped channels and mirroring.
 */
export function generatedScreen(number: number, size: Size = DEFAULT_SIZE): Screen {
  const screen = solidScreen(tone(number, 150), size);
  const box = (colour: Rgb, left: number, top: number, right: number, bottom: number) => {
    const pixel = Buffer.of(...colour, 255);
    const [from, to] = [Math.round(left * size.width), Math.round(right * size.width)];
    for (let y = Math.round(top * size.height); y < Math.round(bottom * size.height); y++)
      screen.pixels.fill(pixel, 4 * (y * size.width + from), 4 * (y * size.width + to));
  };
  box([32, 33, 36], 0, 0, 1, 0.03);
  box(tone(number, 20), 0, 0.03, 1, 0.12);
  box([255, 0, 0], 0.04, 0.06, 0.12, 0.09);
  box([0, 0, 255], 0.88, 0.06, 0.96, 0.09);
  for (let bit = 0; bit < 16; bit++)
    if ((number >> bit) & 1) box([255, 255, 255], 0.78 - bit * 0.04, 0.065, 0.81 - bit * 0.04, 0.085);
  for (let row = 0; row < 7; row++) {
    const top = 0.14 + row * 0.12;
    box(tone(number, 175), 0.04, top, 0.96, top + 0.1);
    box(tone(number + row, 40), 0.08, top + 0.02, 0.2, top + 0.08);
    box(tone(number, 0), 0.25, top + 0.025, 0.5 + ((number * 7 + row * 13) % 40) / 100, top + 0.04);
    box(tone(number, 70), 0.25, top + 0.058, 0.4 + ((number * 11 + row * 17) % 50) / 100, top + 0.068);
  }
  return screen;
}

/** The steps keep each channel of neighbouring numbers further apart than change detection's tolerance. */
function tone(number: number, least: number): Rgb {
  return [least + ((number * 37) % 81), least + ((number * 53 + 40) % 79), least + ((number * 23 + 70) % 77)];
}
