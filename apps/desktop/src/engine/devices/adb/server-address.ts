import { FramecapError } from '@framecap/shared/errors';

export interface ServerAddress {
  socket: { host: string; port: number } | { path: string };
  label: string;
  /** Whether a server may be started there. One named by `ADB_SERVER_SOCKET` is someone else's to run. */
  ours: boolean;
}

const LOOPBACK = '127.0.0.1';

/** Reads the variables that adb's own client reads, in the same order. */
export function serverAddress(env: NodeJS.ProcessEnv): ServerAddress {
  if (env.ADB_SERVER_SOCKET) return fromSocketSpec(env.ADB_SERVER_SOCKET);
  const host = env.ANDROID_ADB_SERVER_ADDRESS || LOOPBACK;
  const port = portOf('ANDROID_ADB_SERVER_PORT', env.ANDROID_ADB_SERVER_PORT || '5037');
  return { socket: { host, port }, label: `${host}:${port}`, ours: host === LOOPBACK || host === 'localhost' };
}

/** The server of this environment in one spelling, so that two can be compared. */
export function serverName(env: NodeJS.ProcessEnv): string {
  try {
    const { socket, label } = serverAddress(env);
    return 'host' in socket ? `${socket.host === 'localhost' ? LOOPBACK : socket.host}:${socket.port}` : label;
  } catch {
    // What is wrong with it is told when a phone is asked for.
    return JSON.stringify(env.ADB_SERVER_SOCKET || env.ANDROID_ADB_SERVER_PORT);
  }
}

/** Null if the environment leaves the choice open. */
export function chosenServer(env: NodeJS.ProcessEnv): string | null {
  const chooses = env.ADB_SERVER_SOCKET || env.ANDROID_ADB_SERVER_ADDRESS || env.ANDROID_ADB_SERVER_PORT;
  return chooses ? serverName(env) : null;
}

function fromSocketSpec(label: string): ServerAddress {
  const [, kind, path] = /^local(filesystem|abstract):(.+)$/.exec(label) ?? [];
  if (path) return { socket: { path: kind === 'abstract' ? `\0${path}` : path }, label, ours: false };
  const [, host = LOOPBACK, port] = /^tcp:(?:\[?(.+?)\]?:)?(\d+)$/.exec(label) ?? [];
  if (port) return { socket: { host, port: portOf('ADB_SERVER_SOCKET', port) }, label, ours: false };
  throw new FramecapError(
    'DEVICE_UNAVAILABLE',
    `ADB_SERVER_SOCKET is "${label}". Write it as tcp:HOST:PORT or localfilesystem:PATH, or unset it.`,
  );
}

function portOf(variable: string, text: string): number {
  const port = Number(text);
  if (Number.isInteger(port) && port >= 1 && port <= 65_535) return port;
  throw new FramecapError('DEVICE_UNAVAILABLE', `${variable} names the port "${text}". Use one from 1 to 65535.`);
}
