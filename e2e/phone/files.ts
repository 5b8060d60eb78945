import { mkdirSync, readFileSync, rmSync, type Stats, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

/** Its message is what the phone's C library would say. */
export class FileError extends Error {}

const SHARED_STORAGE = /^\/(sdcard|storage\/emulated\/0|storage\/self\/primary)(?=\/|$)/;
const WRITABLE = /^\/(sdcard|data\/local\/tmp)(\/|$)/;
const READABLE = /^\/(sdcard|data\/local\/tmp|data\/app)(\/|$)/;

/** The phone's files as the adb shell may see them. They lie in a folder on this computer. */
export class PhoneFiles {
  /** What `content read` gives, by URI. */
  readonly content = new Map<string, Buffer>();
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
    for (const folder of ['/sdcard', '/data/local/tmp']) mkdirSync(this.onHost(folder), { recursive: true });
  }

  /** Where a path of the phone lies on this computer, whoever may read it. */
  onHost(path: string): string {
    return join(this.#root, canonical(path));
  }

  stat(path: string): Stats | undefined {
    return READABLE.test(canonical(path)) ? statSync(this.onHost(path), { throwIfNoEntry: false }) : undefined;
  }

  read(path: string): Buffer {
    const stats = this.stat(path);
    if (stats?.isFile()) return readFileSync(this.onHost(path));
    if (stats) throw new FileError('Is a directory');
    const isPrivate = /^\/data\/(data|user)\//.test(canonical(path));
    throw new FileError(isPrivate ? 'Permission denied' : 'No such file or directory');
  }

  write(path: string, bytes: Uint8Array): void {
    if (!WRITABLE.test(canonical(path))) throw new FileError('Permission denied');
    this.writeAsSystem(path, bytes);
  }

  writeAsSystem(path: string, bytes: Uint8Array): void {
    mkdirSync(dirname(this.onHost(path)), { recursive: true });
    writeFileSync(this.onHost(path), bytes);
  }

  remove(path: string): void {
    if (!WRITABLE.test(canonical(path))) throw new FileError('Permission denied');
    if (!this.stat(path)) throw new FileError('No such file or directory');
    this.removeAsSystem(path);
  }

  removeAsSystem(path: string): void {
    rmSync(this.onHost(path), { recursive: true, force: true });
  }
}

function canonical(path: string): string {
  return posix.resolve('/', path).replace(SHARED_STORAGE, '/sdcard');
}
