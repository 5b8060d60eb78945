import { createHash } from 'node:crypto';
import { FileError } from '../../files.ts';
import { type Command, Failure, lines, notSimulated } from '../command.ts';

export const cat: Command = async (args, { phone, stdin, out }) => {
  if (args.length === 0) for await (const chunk of stdin) await out(chunk);
  for (const path of operands(args)) await out(onFile('cat', path, () => phone.files.read(path)));
};

export const sha256sum: Command = async (paths, { phone, out }) => {
  for (const path of paths) {
    const bytes = onFile('sha256sum', path, () => phone.files.read(path));
    await out(lines(`${createHash('sha256').update(bytes).digest('hex')}  ${path}`));
  }
};

export const stat: Command = async (args, { phone, out }) => {
  const [option, format, path = ''] = args;
  if (option !== '-c' || format !== '%s') throw notSimulated('stat', args);
  await out(lines(String(onFile('stat', path, () => phone.files.read(path)).length)));
};

export const rm: Command = async (args, { phone }) => {
  const force = args.some((arg) => /^-\w*f/.test(arg));
  for (const path of operands(args))
    if (!force || phone.files.stat(path)) onFile('rm', path, () => phone.files.remove(path));
};

export const df: Command = async (_args, { phone, out }) => {
  const total = 2 ** 27;
  const free = Math.floor(phone.state.freeBytes / 1024);
  const row = `/dev/block/dm-5 ${total} ${total - free} ${free} ${Math.round(100 - (100 * free) / total)}% /data`;
  await out(lines('Filesystem      1K-blocks    Used Available Use% Mounted on', row));
};

/** Like the real one, it exits with 0 when the provider fails. */
export const content: Command = async (args, { phone, out }) => {
  const [action, option, uri = ''] = args;
  if (action !== 'read' || option !== '--uri') throw notSimulated('content', args);
  const bytes = phone.files.content.get(uri);
  if (bytes) return out(bytes);
  const authority = uri.split('/')[2];
  throw new Failure(`Error while accessing provider:${authority}\njava.io.FileNotFoundException: No item at ${uri}`, 0);
};

function operands(args: string[]): string[] {
  return args.filter((arg) => !arg.startsWith('-'));
}

export function onFile<T>(command: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof FileError ? new Failure(`${command}: ${path}: ${error.message}`) : error;
  }
}
