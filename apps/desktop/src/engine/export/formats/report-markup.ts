import type { LogLine } from '@framecap/shared/model/context';
import { LOG_FILE, type ManifestFrame } from '@framecap/shared/model/manifest';
import { STOP_REASON_TEXT } from '@framecap/shared/model/reasons';
import type { Gap, Session } from '@framecap/shared/model/session';
import { formatClock, formatCount, formatDuration } from '@framecap/shared/text/format';
import { html, raw } from 'hono/html';
import { VERSION } from '../../runtime/resources.ts';
import type { Selection } from '../selection.ts';
import { describeGap } from './between-frames.ts';
import { REPORT_STYLE } from './report-style.ts';

// `html` escapes every value, so users' text and log lines stay text.

export interface LogExcerpt {
  lines: LogLine[];
  /** How many there were before some were left out. */
  count: number;
}

export const REPORT_END = `</main><footer>Made with Framecap ${VERSION}. Times are in UTC.</footer></body></html>\n`;

const timeOfDay = (instant: string): string => instant.slice(11, 23);

export function reportStart(selection: Selection): string {
  const { session } = selection;
  const facts = sessionFacts(selection).filter(([, value]) => value);
  return `${html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'">
<title>${session.name}</title><style>${raw(REPORT_STYLE)}</style></head>
<body><header><h1>${session.name}</h1>${session.note && html`<p class="note">${session.note}</p>`}
<dl>${facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl></header><main>`}`;
}

function sessionFacts({ session, total, apps }: Selection): [string, string | null | undefined][] {
  const { phone, screen, stopReason } = session;
  const versions = new Set(apps.flatMap(({ app, appVersion }) => (app ? `${app} ${appVersion ?? ''}`.trim() : [])));
  const share =
    total < session.frameCount ? `${formatCount(total)} of ${formatCount(session.frameCount)}` : formatCount(total);
  return [
    ['Captured', `${session.startedAt.slice(0, 19).replace('T', ' ')} UTC, for ${formatDuration(session.duration)}`],
    ['Frames', share],
    [
      'Phone',
      phone && [phone.model, phone.androidVersion && `Android ${phone.androidVersion}`].filter(Boolean).join(', '),
    ],
    ['Build', phone?.build],
    ['Screen', screen && `${screen.width} × ${screen.height}${screen.density ? `, ${screen.density} dpi` : ''}`],
    [versions.size > 1 ? 'Apps' : 'App', [...versions].join('\n')],
    ['Tags', session.tags.join(', ')],
    ['Ended', stopReason && STOP_REASON_TEXT[stopReason]],
  ];
}

export function frameCard(frame: ManifestFrame, { startedAt }: Session, log: LogExcerpt): string {
  const { frameNumber, timestamp, width, height } = frame;
  const address = encodeURIComponent(frame.file);
  const wide = frame.note !== '' || log.lines.some(({ incident }) => incident);
  return `${html`<article id="frame-${frameNumber}" class="${wide ? 'wide' : ''}">
<a href="${address}"><img src="${address}" width="${width}" height="${height}" loading="lazy" alt="Frame ${frameNumber}"></a>
<div><h2>Frame ${frameNumber}${frame.starred && html` <span class="star">Starred</span>`}</h2>
<p>${formatClock(Date.parse(timestamp) - Date.parse(startedAt))} · <time datetime="${timestamp}">${timeOfDay(timestamp)}</time></p>
${frame.app && html`<p>${frame.app}${frame.activity && html`<br>${frame.activity.split('.').at(-1)}`}</p>`}
${frame.black && html`<p>Black: Android probably hides this screen from capture.</p>`}
${frame.note && html`<p class="note">${frame.note}</p>`}${logBlock(log, 'before this frame')}</div></article>
`}`;
}

export function gapRow(gap: Gap): string {
  return `${html`<p class="gap">${timeOfDay(gap.from)} · ${describeGap(gap)}</p>`}`;
}

export function lastLogRow(log: LogExcerpt): string {
  return log.count === 0 ? '' : `${html`<div class="after">${logBlock(log, 'after the last frame')}</div>`}`;
}

function logBlock({ lines, count }: LogExcerpt, when: string): ReturnType<typeof html> | null {
  if (count === 0) return null;
  const incident = lines.find((line) => line.incident)?.incident;
  const leftOut = count - lines.length;
  return html`<details ${incident ? 'open' : ''}><summary>${incident && html`<b>${incident === 'anr' ? 'ANR' : 'Crash'}</b> · `}${formatCount(count, 'log line')} ${when}</summary>
${leftOut > 0 && html`<p>${formatCount(leftOut)} more in ${LOG_FILE}.</p>`}<pre>${lines.map(
    ({ timestamp, level, tag, message }) =>
      html`<span class="${level}">${timeOfDay(timestamp)} ${level} ${tag}: ${message}</span>\n`,
  )}</pre></details>`;
}
