import { CommanderError } from 'commander';
import { createProgram } from './program.ts';
import { reportFailure } from './terminal/failure.ts';

// `framecap sessions | head -1` closes the pipe early. That is no fault, and must not end a hosted capture.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const program = createProgram();
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else process.exitCode = reportFailure(error, program.opts());
}
