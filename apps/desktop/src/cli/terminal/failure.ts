import { type ErrorDetails, toFramecapError } from '@framecap/shared/errors';
import type { CommanderError } from 'commander';
import type { CommonFlags } from '../arguments.ts';
import { printResult, say } from './output.ts';

const OFFER_TEXT: Record<NonNullable<ErrorDetails['offers']>[number], string> = {
  'use-screencap': 'To capture without the agent, add --source screencap.',
  'reinstall-agent': 'To uninstall the agent and install this one, add --reinstall-agent.',
  force: 'To go ahead all the same, add --force.',
};

/** The parser has already said what is wrong, on stderr. */
export function reportUsage({ code, exitCode, message }: CommanderError, flags: CommonFlags): number {
  if (exitCode === 0) return 0;
  const cause = code === 'commander.help' ? 'Name a command. --help lists them.' : message.replace(/^error: /, '');
  if (flags.json) printResult(flags, { error: { code: 'BAD_REQUEST', message: cause } }, '');
  return 2;
}

/** Prints a failure, and gives its exit code: 2 for bad usage or invalid options, 1 for anything else. */
export function reportFailure(error: unknown, flags: CommonFlags): number {
  const { code, message, details } = toFramecapError(error);
  const problems = (details.problems ?? [])
    .filter((problem) => !message.includes(problem.message))
    .map((problem) => `  ${problem.path ? `${problem.path}: ` : ''}${problem.message}`);
  say([`framecap: ${message}`, ...problems, ...(details.offers ?? []).map((offer) => OFFER_TEXT[offer])].join('\n'));
  if (flags.json) printResult(flags, { error: { code, message, ...details } }, '');
  return code === 'INVALID_OPTIONS' || code === 'BAD_REQUEST' ? 2 : 1;
}
