import type * as z from 'zod';
import { FramecapError, type Problem } from '../errors.ts';
import { listOf } from './field.ts';
import { FIELDS } from './fields.ts';
import { isRecord, nearest } from './rules.ts';

const MAX_PROBLEMS = 200;
const MAX_KEY_LENGTH = 80;

/** Zod's issues, parsed with `reportInput`, as one problem for each field. */
export function problemsOf(issues: z.core.$ZodIssue[]): Problem[] {
  const byPath = new Map<string, Problem>();
  for (const problem of explain(issues, [])) {
    if (!byPath.has(problem.path)) byPath.set(problem.path, problem);
    if (byPath.size === MAX_PROBLEMS) {
      return [...byPath.values(), { path: '', message: `Only the first ${MAX_PROBLEMS} problems are listed.` }];
    }
  }
  return [...byPath.values()];
}

export function describeProblem({ path, message }: Problem): string {
  return path ? `${path}: ${message}` : message;
}

export function invalidOptions(problems: Problem[]): FramecapError {
  const summary = problems.length === 1 ? 'a problem' : `${problems.length} problems`;
  return new FramecapError('INVALID_OPTIONS', `The options have ${summary}.`, { problems });
}

function* explain(issues: z.core.$ZodIssue[], parent: PropertyKey[]): Generator<Problem> {
  for (const issue of issues) {
    const path = [...parent, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) yield unknownKey(path, key, issue.message.split(' '));
    } else if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      // A position is a name or a point, and only the complaints about the form that was meant help.
      yield* explain(issue.errors[isRecord(issue.input) ? 1 : 0] ?? [], path);
    } else {
      yield { path: path.join('.'), message: issue.message };
    }
  }
}

function unknownKey(parent: PropertyKey[], key: string, known: string[]): Problem {
  const path = [...parent, key.slice(0, MAX_KEY_LENGTH)].join('.');
  const guess = nearest(key, known);
  if (guess.close) return { path, message: `There is no such option. Did you mean ${guess.word}?` };
  const homes = homesOf(key, String(parent[0]));
  if (homes.length > 0) return { path, message: `There is no such option here. Did you mean ${listOf(homes)}?` };
  return { path, message: `There is no such option. The nearest is ${guess.word}; use ${listOf(known)}.` };
}

/** Where a key that is spelled right, but stands in the wrong place, belongs. Its own section is the likeliest. */
function homesOf(key: string, section: string): string[] {
  const homes = Object.keys(FIELDS).flatMap((path) => {
    const segments = path.split('.');
    const depth = segments.indexOf(key);
    return depth < 0 ? [] : [segments.slice(0, depth + 1).join('.')];
  });
  const nearby = homes.filter((home) => home.startsWith(`${section}.`));
  return [...new Set(nearby.length > 0 ? nearby : homes)];
}
