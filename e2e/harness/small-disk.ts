import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const NO_SMALL_DISK = 'a small disk can be mounted only by root on Linux';

export interface SmallDisk {
  root: string;
  /** Takes every free byte, as another program might. */
  fill(): void;
  free(): void;
  unmount(): void;
}

/** A real file system with little more room than a capture needs to start. Null where none can be mounted. */
export function mountSmallDisk(): SmallDisk | null {
  if (process.platform !== 'linux') return null;
  const root = mkdtempSync(join(tmpdir(), 'framecap-disk-'));
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=140m', 'tmpfs', root]).status !== 0) {
    rmdirSync(root);
    return null;
  }
  const filler = join(root, 'filler');
  const chunk = Buffer.alloc(16 * 1024 * 1024);
  return {
    root,
    fill() {
      try {
        for (;;) appendFileSync(filler, chunk);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
      }
    },
    free: () => rmSync(filler, { force: true }),
    unmount() {
      execFileSync('umount', ['--lazy', root]);
      rmdirSync(root);
    },
  };
}
