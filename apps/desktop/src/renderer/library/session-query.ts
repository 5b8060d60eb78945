import type { Session } from '@framecap/shared/model/session';

const byName = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

export const SORTS = {
  newest: { label: 'Newest first', compare: (a, b) => b.startedAt.localeCompare(a.startedAt) },
  oldest: { label: 'Oldest first', compare: (a, b) => a.startedAt.localeCompare(b.startedAt) },
  name: { label: 'By name', compare: (a, b) => byName.compare(a.name, b.name) },
  frames: { label: 'Most frames', compare: (a, b) => b.frameCount - a.frameCount },
  size: { label: 'Largest', compare: (a, b) => b.bytes - a.bytes },
} satisfies Record<string, { label: string; compare: (a: Session, b: Session) => number }>;

/** Empty text stands for "any". `from` and `to` are local days, as in 2026-03-01, both included. */
export interface SessionQuery {
  text: string;
  phone: string;
  tag: string;
  from: string;
  to: string;
}

export type SessionSort = keyof typeof SORTS;

export const EVERY_SESSION: SessionQuery = { text: '', phone: '', tag: '', from: '', to: '' };

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function findSessions(sessions: readonly Session[], query: SessionQuery, sort: SessionSort): Session[] {
  const words = folded(query.text).split(/\s+/);
  const from = query.from ? Date.parse(`${query.from}T00:00`) : -Infinity;
  const to = query.to ? Date.parse(`${query.to}T23:59:59.999`) : Infinity;
  const passes = (session: Session): boolean => {
    const started = Date.parse(session.startedAt);
    const text = folded([session.name, session.note, session.phone?.model, ...session.tags].join('\n'));
    return (
      (!query.phone || session.phone?.hardwareId === query.phone) &&
      (!query.tag || session.tags.includes(query.tag)) &&
      started >= from &&
      started <= to &&
      words.every((word) => text.includes(word))
    );
  };
  return sessions.filter(passes).sort(SORTS[sort].compare);
}

export function tagsIn(sessions: readonly Session[]): string[] {
  return [...new Set(sessions.flatMap((session) => session.tags))].sort(byName.compare);
}

/** Each phone once. Two of one model are told apart by their ids. */
export function phonesIn(sessions: readonly Session[]): { value: string; label: string }[] {
  const models = new Map(sessions.flatMap(({ phone }) => (phone ? [[phone.hardwareId, phone.model] as const] : [])));
  const isShared = (model: string): boolean => [...models.values()].filter((other) => other === model).length > 1;
  return [...models]
    .map(([id, model]) => ({ value: id, label: isShared(model) ? `${model} (${id})` : model }))
    .sort((a, b) => byName.compare(a.label, b.label));
}
