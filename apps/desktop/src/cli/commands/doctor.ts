import type { ApiOutputs } from '@framecap/shared/api/client';
import { FramecapError } from '@framecap/shared/errors';
import type { CommonFlags } from '../arguments.ts';
import { withEngine } from '../connection/with-engine.ts';
import { printResult, table } from '../terminal/output.ts';

export async function doctor(flags: CommonFlags): Promise<void> {
  await withEngine(flags, async ({ api }) => report(flags, await api.system.doctor())).catch((error: unknown) => {
    // A library that cannot be opened is a finding, not a failure of the doctor.
    if (!(error instanceof FramecapError) || error.code !== 'STORAGE_ERROR') throw error;
    report(flags, [{ subject: 'Library', status: 'problem', message: error.message, remedy: null }]);
  });
}

function report(flags: CommonFlags, findings: ApiOutputs['system']['doctor']): void {
  const rows = findings.flatMap(({ status, subject, message, remedy }) => [
    [status, subject, message],
    ...(remedy ? [['', '', remedy]] : []),
  ]);
  printResult(flags, findings, table(rows));
  if (findings.some(({ status }) => status === 'problem')) process.exitCode = 1;
}
