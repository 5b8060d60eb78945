import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PLATFORM_TOOLS_LICENCE_URL } from '@framecap/shared/api/urls';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import type { PlatformTools } from '@framecap/shared/model/system';
import type { Surroundings } from '../../runtime/surroundings.ts';
import { ADB_FILE_NAME, adbVersion } from '../adb-version.ts';
import { download } from './download.ts';

const FOLDER = 'platform-tools';
const NO_BUILD =
  "Google has no platform-tools for this kind of computer. Install adb with the system's package manager.";

/** Null where Google offers none. Its macOS build is universal, and Windows on Arm runs the x86 one. */
export function platformToolsUrl(platform: NodeJS.Platform, arch: string): string | null {
  const linux = arch === 'x64' ? 'linux' : undefined;
  const system = ({ darwin: 'darwin', win32: 'windows', linux } as Record<string, string | undefined>)[platform];
  return system ? `https://dl.google.com/android/repository/platform-tools-latest-${system}.zip` : null;
}

type Progress = Omit<PlatformTools, 'licenceUrl'>;
const AT_REST = { receivedBytes: 0, totalBytes: null, message: null };

/** Puts adb into the Framecap folder, where the search for adb finds it. It appears there whole, or not at all. */
export class PlatformToolsInstaller {
  readonly #surroundings: Surroundings;
  readonly #url: string | null;
  readonly #patience: number;
  #progress: Progress | null = null;
  #running: { cancel: AbortController; ended: Promise<void> } | null = null;

  constructor(surroundings: Surroundings, patience = 30_000) {
    this.#surroundings = surroundings;
    this.#url = surroundings.env.FRAMECAP_PLATFORM_TOOLS_URL || platformToolsUrl(process.platform, process.arch);
    this.#patience = patience;
  }

  status(): PlatformTools {
    return { licenceUrl: PLATFORM_TOOLS_LICENCE_URL, ...(this.#progress ?? this.#restingState()) };
  }

  start(): PlatformTools {
    if (!this.#url) throw new FramecapError('NOT_SUPPORTED', NO_BUILD);
    if (!this.#running) {
      const cancel = new AbortController();
      this.#progress = { ...AT_REST, state: 'downloading' };
      this.#running = { cancel, ended: this.#run(this.#url, cancel.signal) };
    }
    return this.status();
  }

  async cancel(): Promise<PlatformTools> {
    this.#running?.cancel.abort();
    await this.#running?.ended;
    return this.status();
  }

  #restingState(): Progress {
    if (existsSync(join(this.#surroundings.home, FOLDER, ADB_FILE_NAME))) return { ...AT_REST, state: 'installed' };
    return this.#url ? { ...AT_REST, state: 'absent' } : { ...AT_REST, state: 'unavailable', message: NO_BUILD };
  }

  async #run(url: string, signal: AbortSignal): Promise<void> {
    try {
      await this.#install(url, signal);
      this.#progress = null;
    } catch (error) {
      // fetch says only "fetch failed", and keeps the reason in `cause`.
      const reason = messageOf(error instanceof TypeError ? (error.cause ?? error) : error);
      const message = `adb could not be installed: ${reason}. Try again, or install it yourself and choose its path.`;
      this.#progress = signal.aborted ? null : { ...AT_REST, state: 'failed', message };
      if (!signal.aborted) this.#surroundings.log.warn('Installing platform-tools failed', error);
    }
    this.#running = null;
    this.#surroundings.events.publish({ type: 'systemChanged' });
  }

  async #install(url: string, signal: AbortSignal): Promise<void> {
    const { home } = this.#surroundings;
    await mkdir(home, { recursive: true, mode: 0o700 });
    const staging = await mkdtemp(join(home, '.download-'));
    try {
      const zipFile = join(staging, 'download.zip');
      await download(url, zipFile, {
        signal,
        patience: this.#patience,
        onProgress: (receivedBytes, totalBytes) => {
          this.#progress = { state: 'downloading', receivedBytes, totalBytes, message: null };
        },
      });
      this.#progress = { ...AT_REST, state: 'unpacking' };
      const { unpack } = await import('./unpack.ts');
      await unpack(zipFile, join(staging, 'files'), signal);
      const tools = join(staging, 'files', FOLDER);
      if ((await adbVersion(join(tools, ADB_FILE_NAME))) === null) throw new Error('the archive holds no working adb');
      await rm(join(home, FOLDER), { recursive: true, force: true });
      await rename(tools, join(home, FOLDER));
    } finally {
      await rm(staging, { recursive: true, force: true });
    }
  }
}
