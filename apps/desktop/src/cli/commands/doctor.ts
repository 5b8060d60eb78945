import type { ApiOutputs } from '@framecap/shared/api/client';
import { type ErrorCode, FramecapError } from '@framecap/shared/errors';
import { chooseLibrary } from '../../engine/host/surroundings.ts';
import type { CommonFlags } from '../arguments.ts';
import { askEngine } from '../connection/with-engine.ts';
import { printResult, table } from '../terminal/output.ts';

/** Unwritable or damaged, from a newer version, and held by an engine that does not answer. */
const LIBRARY_FAULTS: ErrorCode[] = ['STORAGE_ERROR', 'NOT_SUPPORTED', 'CONFLICT'];

export async function doctor(flags: CommonFlags): Promise<void> {
  try {
    await askEngine(flags, async ({ api }) => report(flags, await api.system.doctor()));
  } catch (error) {
    if (!(error instanceof FramecapError && LIBRARY_FAULTS.includes(error.code))) throw error;
    const { doctorWithoutLibrary } = await import('../../engine/host/lone-doctor.ts');
    report(flags, await doctorWithoutLibrary(chooseLibrary(flags.library, process.env), error, process.env));
  }
}

function report(flags: CommonFlags, findings: ApiOutputs['system']['doctor']): void {
  const rows = findings.flatMap(({ status, subject, message, remedy }) => [
    [status, subject, message],
    ...(remedy ? [['', '', remedy]] : []),
  ]);
  printResult(flags, findings, table(rows));
  if (findings.some(({ status }) => status === 'problem')) process.exitCode = 1;
}
