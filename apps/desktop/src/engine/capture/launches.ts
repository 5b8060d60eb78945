import { FramecapError } from '@framecap/shared/errors';
import type { CaptureRequest } from '@framecap/shared/model/capture';
import type { Session } from '@framecap/shared/model/session';
import { UNKNOWN_FOREGROUND } from '../context/foreground.ts';
import type { PhoneHandle } from '../devices/phone-handle.ts';
import type { Library } from '../library/library.ts';
import { findAgentApk } from '../runtime/resources.ts';
import { unlessAborted } from '../runtime/waiting.ts';
import { AgentSession } from '../sources/agent/agent-session.ts';
import { CONSENT_TIMEOUT, createAgentSource } from '../sources/agent/agent-source.ts';
import type { AgentObserver } from '../sources/agent/observer.ts';
import type { FrameSource } from '../sources/source.ts';
import type { Launch, LiveCapture } from './live-capture.ts';
import { loadLocalSources } from './local-sources.ts';
import { lastingAbsence } from './obstacles.ts';
import type { CaptureParts } from './parts.ts';
import { waitingForRoom } from './wait-for-room.ts';

type Beginning = Omit<Launch, 'afterwards'>;

const AWAY = new FramecapError('DEVICE_UNAVAILABLE', 'The phone is not connected. Connect it again.');

/** A new session. `request.unattended` is already settled against the settings. */
export function freshLaunch(
  parts: CaptureParts,
  capture: LiveCapture,
  observer: AgentObserver,
  request: CaptureRequest,
): Beginning {
  const { library, surroundings } = parts;
  const { sessionId, name, source, phone, handle, options, logcat } = capture.subject;

  const createSource = async (): Promise<FrameSource> => {
    if (!handle || source === 'screencap') {
      const { createDemoSource, createScreencapSource } = await loadLocalSources();
      return waitingForRoom(handle ? createScreencapSource(handle) : createDemoSource(), observer, capture.signal);
    }
    return createAgentSource({
      phone: handle,
      libraryId: library.id,
      apk: findAgentApk(surroundings.env),
      reinstall: request.reinstallAgent ?? false,
      unattended: request.unattended ?? false,
      consentTimeout: request.consentTimeout ?? CONSENT_TIMEOUT,
      observer,
      leave: capture.signal,
    });
  };

  return {
    openWriter: () => library.createSession({ id: sessionId, name, source, phone, options, rejoin: { logcat } }),
    async startSource(sink) {
      const { resolveOptions } = await import('../options/resolve-plan.ts');
      const places = { baseDirectory: request.baseDirectory, shell: handle ?? undefined, home: surroundings.home };
      const { notes, ...resolved } = await unlessAborted(resolveOptions(options, places), capture.signal);
      for (const note of notes) observer.notice(note);
      const starting = new AbortController();
      void lastingAbsence(capture.status, starting.signal).then((why) => why && capture.callOff(why));
      try {
        return await (await createSource()).start({ sessionId, name, ...resolved }, sink, capture.signal);
      } finally {
        starting.abort();
      }
    },
  };
}

/** A session that the agent may still hold from before. */
export function rejoinLaunch(
  { library }: CaptureParts,
  capture: LiveCapture,
  observer: AgentObserver,
  { session, phone }: { session: Session; phone: PhoneHandle },
): Beginning {
  const { signal, status } = capture;
  const sessionId = session.id;
  if (session.state !== 'starting') status.progress.restore(session, library.gaps(sessionId));
  status.conditions.detached = AWAY;
  return {
    openWriter: () => library.continueSession(sessionId),
    async startSource(sink, writer) {
      if (status.begun) {
        const timestamp = lastKnownMoment(library, session, writer.nextFrameNumber - 1);
        if (timestamp) writer.addAppSwitch({ ...UNKNOWN_FOREGROUND, timestamp });
      }
      return new AgentSession({
        phone,
        libraryId: library.id,
        sessionId,
        afterSeq: writer.lastSeq,
        sink,
        observer,
        signal,
      });
    },
  };
}

/** Just after the last thing that the engine saw; null if the app was unknown by then anyway. */
function lastKnownMoment(library: Library, { id }: Session, lastFrameNumber: number): string | null {
  const lastSwitch = library.appSwitches(id).at(-1);
  if (!lastSwitch?.app) return null;
  const [frame] = lastFrameNumber < 0 ? [] : library.frames(id, { ranges: [[lastFrameNumber, lastFrameNumber]] });
  return new Date(
    Math.max(...[lastSwitch, frame ?? lastSwitch].map(({ timestamp }) => Date.parse(timestamp))) + 1,
  ).toISOString();
}
