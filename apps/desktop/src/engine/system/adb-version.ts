import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** The platform-tools release, such as `35.0.2`; null if this is no working adb. It contacts no server. */
export async function adbVersion(path: string): Promise<string | null> {
  try {
    const { stdout } = await promisify(execFile)(path, ['version'], { timeout: 10_000, windowsHide: true });
    const protocol = /^Android Debug Bridge version (\S+)/m.exec(stdout)?.[1];
    return protocol ? (/^Version (\d+(?:\.\d+)*)/m.exec(stdout)?.[1] ?? protocol) : null;
  } catch {
    return null;
  }
}

export const ADB_FILE_NAME = process.platform === 'win32' ? 'adb.exe' : 'adb';
