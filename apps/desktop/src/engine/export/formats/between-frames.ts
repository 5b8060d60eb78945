import { GAP_REASON_TEXT } from '@framecap/shared/model/reasons';
import type { Gap } from '@framecap/shared/model/session';
import { formatDuration } from '@framecap/shared/text/format';

/** Deals items out to moments that come in order: each call gives those that began before its moment. */
export function dealer<Item>(
  items: Iterable<Item>,
  timeOf: (item: Item) => string,
): (before?: string) => Generator<Item> {
  const rest = items[Symbol.iterator]();
  let next = rest.next();
  return function* (before) {
    // These instants all have one form, so they sort as text.
    for (; !next.done && (before === undefined || timeOf(next.value) < before); next = rest.next()) yield next.value;
  };
}

export function describeGap({ from, to, reason }: Gap): string {
  return GAP_REASON_TEXT[reason] + (to === null ? '' : ` (${formatDuration(Date.parse(to) - Date.parse(from))})`);
}
