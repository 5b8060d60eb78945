export const COLOR_PATTERN = /^#(?:[0-9a-fA-F]{3}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$/;

/** react-native-frame-capture writes its translucent blacks alpha-last. Read alpha-first they would be invisible. */
const isAlphaLastBlack = (color: string): boolean => color.length === 9 && color.startsWith('#000000');

/** Any accepted colour as `#AARRGGBB`. Resolving twice changes nothing. */
export function resolveColor(color: string): string {
  const digits = color.slice(1).toUpperCase();
  if (digits.length === 3) return `#FF${digits.replace(/./g, '$&$&')}`;
  if (digits.length === 6) return `#FF${digits}`;
  return isAlphaLastBlack(color) ? `#${digits.slice(6)}000000` : `#${digits}`;
}

/** Any accepted colour as CSS writes it, `#RRGGBBAA`. */
export function cssColor(color: string): string {
  const resolved = resolveColor(color);
  return `#${resolved.slice(3)}${resolved.slice(1, 3)}`;
}

/** Says how an 8-digit colour was read, where its writer may have meant alpha last. */
export function colorNote(color: string): string | null {
  if (color.length !== 9 || isAlphaLastBlack(color)) return null;
  const opacity = Math.round((Number.parseInt(color.slice(1, 3), 16) / 255) * 100);
  const reading = `${color} is read as #AARRGGBB: #${color.slice(3)} at ${opacity}% opacity.`;
  const swapped = `#${color.slice(7)}${color.slice(1, 7)}`;
  return swapped === color ? reading : `${reading} If you meant the alpha to come last, write ${swapped}.`;
}
