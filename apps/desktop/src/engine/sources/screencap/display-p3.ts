const STEPS = 16_383;

/** Display P3 shares sRGB's transfer curve and white point, so a matrix in linear light converts between them. */
export function convertP3ToSrgb(rgba: Buffer): void {
  const linear = Float32Array.from({ length: 256 }, (_, byte) => toLinear(byte / 255) * STEPS);
  const encoded = Uint8Array.from({ length: STEPS + 1 }, (_, step) => Math.round(fromLinear(step / STEPS) * 255));
  const encode = (light: number): number => encoded[Math.max(0, Math.min(STEPS, light + 0.5)) | 0] ?? 0;
  for (let at = 0; at < rgba.length; at += 4) {
    const red = linear[rgba[at] ?? 0] ?? 0;
    const green = linear[rgba[at + 1] ?? 0] ?? 0;
    const blue = linear[rgba[at + 2] ?? 0] ?? 0;
    rgba[at] = encode(1.22494 * red - 0.22494 * green);
    rgba[at + 1] = encode(-0.04206 * red + 1.04206 * green);
    rgba[at + 2] = encode(-0.01964 * red - 0.07864 * green + 1.09828 * blue);
  }
}

const toLinear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const fromLinear = (light: number): number => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
