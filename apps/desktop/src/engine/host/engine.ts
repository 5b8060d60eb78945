import { randomBytes } from 'node:crypto';
import { createApp } from '../api/app.ts';
import { listen } from '../api/listen.ts';
import { captureRoutes } from '../api/routes/captures.ts';
import { deviceRoutes } from '../api/routes/devices.ts';
import { imageRoutes } from '../api/routes/images.ts';
import { api } from '../api/routes/implementer.ts';
import { libraryRoutes } from '../api/routes/library.ts';
import { optionsRoutes } from '../api/routes/options.ts';
import { systemRoutes } from '../api/routes/system.ts';
import { downloadRoutes, transferRoutes } from '../api/routes/transfers.ts';
import { createCaptures } from '../capture/captures.ts';
import { serverName } from '../devices/adb/server-address.ts';
import { createDevices } from '../devices/devices.ts';
import { openLibrary } from '../library/open-library.ts';
import { rendererDirectory, VERSION } from '../runtime/resources.ts';
import { openSettings } from '../system/settings-store.ts';
import { Transfers } from '../transfers/transfers.ts';
import { Holds } from './holds.ts';
import type { EngineAddress, Ownership } from './ownership.ts';
import { openSurroundings } from './surroundings.ts';

export interface Engine extends EngineAddress {
  /**
   * Whether a joined command, a transfer, or a capture that began here still needs this engine. One whose phone
   * is away loses nothing by waiting for the next engine, so it counts only with `awaitPhones`.
   */
  isNeeded(options?: { awaitPhones: boolean }): boolean;
  /** Stops captures cleanly. With `leaveRejoined`, those that an earlier engine began go on, on their phones. */
  close(options?: { leaveRejoined: boolean }): Promise<void>;
}

export interface EngineOptions {
  env: NodeJS.ProcessEnv;
  /** The first that is free is used; 0 is any free one. */
  ports?: number[];
  /** Only to take over from another engine, whose pages then go on working. */
  token?: string;
}

/** Wires the parts together. The ownership is released when the engine closes, or fails to start. */
export async function hostEngine(ownership: Ownership, options: EngineOptions): Promise<Engine> {
  const { env, ports = [0], token = randomBytes(32).toString('base64url') } = options;
  await using parts = new AsyncDisposableStack();
  parts.defer(() => ownership.release());

  const surroundings = parts.use(openSurroundings(env));
  const { events, log } = surroundings;
  // An engine in the background has no terminal on which to say why it died.
  const logCrash = (error: unknown): void => log.error('The engine crashed', error);
  process.on('uncaughtExceptionMonitor', logCrash);
  parts.defer(() => void process.off('uncaughtExceptionMonitor', logCrash));
  const settings = openSettings(surroundings.home);
  const library = parts.adopt(await openLibrary(ownership.directory, surroundings), (open) => open.close());
  const devices = createDevices(surroundings, { adbPath: () => settings.get().adbPath });
  parts.defer(() => devices.close());
  const captures = createCaptures({ library, devices, surroundings, unattended: () => settings.get().unattended });
  const transfers = new Transfers(library, surroundings);
  const holds = new Holds();

  const app = createApp({
    token,
    log,
    rendererDirectory,
    router: api.router({
      ...libraryRoutes(library),
      devices: deviceRoutes({ devices, captures }),
      captures: captureRoutes(captures),
      transfers: transferRoutes(transfers),
      options: optionsRoutes({ shellOf: (serial) => devices.shellOf(serial), surroundings }),
      system: systemRoutes({ surroundings, settings, library, devices }),
    }),
    byteRoutes: [imageRoutes(library), downloadRoutes(library)],
    live: {
      events,
      watchPreviews: (listener, signal) => captures.watchPreviews(listener, signal),
      hold: (signal) => holds.add(signal),
    },
  });
  const { origin } = parts.adopt(await listen(app, ports), (listener) => listener.close());

  // Captures close before the server does, so that its clients hear how they ended.
  let closing = { leaveRejoined: true };
  parts.defer(() => holds.letFinish());
  parts.defer(() => captures.close(closing));
  parts.defer(() => transfers.close());
  parts.defer(() => holds.refuseMore());
  const rejoined = new Set(library.unfinishedSessions().map(({ session }) => session.id));
  captures.rejoin();
  ownership.announce({ origin, token, adbServer: serverName(env) });
  log.info(`Framecap ${VERSION} serves ${library.directory} at ${origin}`);

  const running = parts.move();
  let closed: Promise<void> | undefined;
  return {
    origin,
    token,
    isNeeded: ({ awaitPhones } = { awaitPhones: true }) =>
      holds.any ||
      transfers.isBusy() ||
      captures
        .list()
        .some(({ sessionId, state }) => !rejoined.has(sessionId) && (awaitPhones || state !== 'disconnected')),
    close(how = { leaveRejoined: false }) {
      closing = how;
      closed ??= running.disposeAsync();
      return closed;
    },
  };
}
