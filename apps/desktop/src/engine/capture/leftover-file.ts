import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { phoneSchema } from '@framecap/shared/model/session';
import * as z from 'zod';

const leftoverSchema = z.object({
  phone: phoneSchema,
  session: z.boolean(),
  appOp: z.string().nullable(),
  /** The user asked for a stop that has not reached the phone. */
  stop: z.boolean(),
  /** Its start failed or was called off, so whatever the agent made of it is not wanted. */
  unwanted: z.boolean(),
});

export type Leftover = z.infer<typeof leftoverSchema>;

/** By session. A missing or damaged file lists nothing: no frame depends on it. */
export function readLeftovers(file: string): Map<string, Leftover> {
  try {
    return new Map(Object.entries(z.record(z.string(), leftoverSchema).parse(JSON.parse(readFileSync(file, 'utf8')))));
  } catch {
    return new Map();
  }
}

export function writeLeftovers(file: string, leftovers: Map<string, Leftover>): void {
  if (leftovers.size === 0) {
    rmSync(file, { force: true });
    return;
  }
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(`${file}.new`, JSON.stringify(Object.fromEntries(leftovers)), { flush: true, mode: 0o600 });
  renameSync(`${file}.new`, file);
}
