import type { Phone } from '@framecap/shared/model/session';

const two = (value: number): string => String(value).padStart(2, '0');

/** In the computer's time zone, as the user's day is. */
export function localDay(date: Date): string {
  return `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
}

export function captureName({ model }: Phone, date: Date): string {
  return `${model.slice(0, 100)}, ${localDay(date)} ${two(date.getHours())}:${two(date.getMinutes())}`;
}

export function stillsName({ model }: Phone, date: Date): string {
  return `Stills of ${model.slice(0, 100)}, ${localDay(date)}`;
}
