import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { createGzip } from 'node:zlib';
import { type Command, Failure, lines, notSimulated } from '../command.ts';
import { onFile } from './files.ts';

export const echo: Command = (args, { out }) => out(args[0] === '-n' ? args.slice(1).join(' ') : lines(args.join(' ')));

export const grep: Command = async (args, { stdin, out }) => {
  const flag = { type: 'boolean' } as const;
  const options = { E: flag, F: flag, i: flag, m: { type: 'string' }, e: { type: 'string', multiple: true } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  // Whatever is not special in this kind of pattern is escaped.
  const literal = values.F ? /[^\w\s]/g : /[|(){}+?]/g;
  const patterns = (values.e ?? positionals.slice(0, 1)).map((source) =>
    values.E ? source : source.replace(literal, '\\$&'),
  );
  const pattern = new RegExp(patterns.join('|'), values.i ? 'i' : '');
  const matches = (await text(stdin)).split('\n').filter((line) => pattern.test(line));
  if (matches.length === 0) throw new Failure('');
  await out(lines(...matches.slice(0, Number(values.m ?? matches.length))));
};

export const head: Command = async (args, { phone, stdin, out }) => {
  const options = { n: { type: 'string', default: '10' }, c: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values.c && phone.state.sdk < 27) throw new Failure('head: Unknown option c');
  const [path] = positionals;
  const bytes = path ? onFile('head', path, () => phone.files.read(path)) : await buffer(stdin);
  if (values.c) return out(bytes.subarray(0, Number(values.c)));
  await out(
    bytes
      .toString()
      .split(/(?<=\n)/)
      .slice(0, Number(values.n))
      .join(''),
  );
};

export const gzip: Command = async (args, { stdin, out }) => {
  if (args.some((arg) => !/^-[1-9cf]+$/.test(arg))) throw notSimulated('gzip', args);
  const level = Number(/\d/.exec(args.join(''))?.[0] ?? 6);
  for await (const chunk of Readable.from(stdin).compose(createGzip({ level, chunkSize: 2 ** 18 }))) await out(chunk);
};
