import { CommanderError } from 'commander';
import { createProgram } from './program.ts';
import { reportFailure, reportUsage } from './terminal/failure.ts';

// `framecap sessions | head -1` closes the pipe early. That is no fault, and must not end a hosted capture.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const program = createProgram();
try {
  await program.parseAsync();
} catch (error) {
  // The parser stops at the first fault, which may come before --json.
  if (error instanceof CommanderError) process.exitCode = reportUsage(error, { json: process.argv.includes('--json') });
  else process.exitCode = reportFailure(error, program.opts());
}
