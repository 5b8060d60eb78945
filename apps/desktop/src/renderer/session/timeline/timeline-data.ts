import type { ApiOutputs } from '@framecap/shared/api/client';
import type { LogLine } from '@framecap/shared/model/context';
import { GAP_REASON_TEXT } from '@framecap/shared/model/reasons';
import type { Gap } from '@framecap/shared/model/session';
import { formatCount, formatDuration } from '../../ui/format.ts';
import type { TimeSpan } from './time-scale.ts';

export type TimelineData = ApiOutputs['sessions']['timeline'];

export interface TimelineEvent {
  kind: 'gap' | 'app' | 'star' | 'incident';
  time: number;
  text: string;
}

export const INCIDENT_TEXT: Record<NonNullable<LogLine['incident']>, string> = {
  crash: 'Crash',
  anr: 'Not responding (ANR)',
};

export const spanOf = ({ from, to }: TimelineData): TimeSpan => ({ from: Date.parse(from), to: Date.parse(to) });

export const gapSpan = (gap: Gap, data: TimelineData): TimeSpan => ({
  from: Date.parse(gap.from),
  to: Date.parse(gap.to ?? data.to),
});

export function gapText({ reason, from, to }: Gap): string {
  return `${GAP_REASON_TEXT[reason]} (${to ? formatDuration(Date.parse(to) - Date.parse(from)) : 'ongoing'})`;
}

export function incidentSummary({ incidents }: TimelineData): string {
  const anrs = incidents.filter(({ incident }) => incident === 'anr').length;
  const crashes = incidents.length - anrs;
  const parts = [
    crashes && `${formatCount(crashes)} crash${crashes > 1 ? 'es' : ''}`,
    anrs && formatCount(anrs, 'ANR'),
  ];
  return parts.filter(Boolean).join(', ');
}

/** How long each app was in front. A change of activity within an app does not end its stretch. */
export function appStretches(data: TimelineData): (TimeSpan & { app: string | null })[] {
  const switches = data.apps.filter(({ app }, index) => app !== data.apps[index - 1]?.app);
  return switches.map(({ app, timestamp }, index) => ({
    app,
    from: Date.parse(timestamp),
    to: Date.parse(switches[index + 1]?.timestamp ?? data.to),
  }));
}

/** Everything that the timeline marks, in order of time. */
export function eventsOf(data: TimelineData): TimelineEvent[] {
  const event = (kind: TimelineEvent['kind'], at: string | number, text: string): TimelineEvent => ({
    kind,
    time: new Date(at).getTime(),
    text,
  });
  return [
    ...appStretches(data).map(({ from, app }) => event('app', from, app ?? 'App unknown')),
    ...data.gaps.map((gap) => event('gap', gap.from, gapText(gap))),
    ...data.starred.map(({ timestamp, frameNumber }) => event('star', timestamp, `Starred frame ${frameNumber}`)),
    ...data.incidents.map(({ timestamp, incident, message }) =>
      event('incident', timestamp, `${INCIDENT_TEXT[incident ?? 'crash']}: ${message}`),
    ),
  ].sort((one, other) => one.time - other.time);
}

/** The star or incident nearest to a moment, if one lies within `reach` milliseconds of it. */
export function markNear(events: readonly TimelineEvent[], time: number, reach: number): TimelineEvent | undefined {
  const distance = (event: TimelineEvent): number => Math.abs(event.time - time);
  return events
    .filter((event) => (event.kind === 'star' || event.kind === 'incident') && distance(event) <= reach)
    .sort((one, other) => distance(one) - distance(other))[0];
}

/** What was going on at a moment, give or take `reach` milliseconds: a line for each gap, then the app. */
export function circumstancesAt(data: TimelineData, time: number, reach: number): string[] {
  const gaps = data.gaps.filter(
    (gap) => gapSpan(gap, data).from - reach <= time && time <= gapSpan(gap, data).to + reach,
  );
  const app = data.apps.findLast(({ timestamp }) => Date.parse(timestamp) <= time)?.app;
  return [...new Set(gaps.slice(0, 3).map(gapText)), ...(app ? [app] : [])];
}
