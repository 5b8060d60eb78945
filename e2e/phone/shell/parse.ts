import { Failure } from './command.ts';

/** A word is literal text and variables, side by side. */
export type Word = (string | { variable: string })[];

export type Redirect = '2>/dev/null' | '>/dev/null' | '2>&1' | '</dev/null';
export type Step = { redirects: Redirect[] } & ({ words: Word[] } | { group: Script });
export type Script = { after: string; pipeline: Step[] }[];

const REDIRECT = /^(2>\s*\/dev\/null|1?>\s*\/dev\/null|<\s*\/dev\/null|2>&1)/;
const GROUP_END = /^(\)|\}(?=[\s;|&)]|$))/;

/** Parses quoting, lists, pipes, groups and a few redirections as sh does, and refuses the rest of the language. */
export function parseShell(line: string): Script {
  let rest = line;
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match ? (match[1] ?? match[0]) : undefined;
  };
  const refuse = (): never => {
    throw new Failure(`/system/bin/sh: syntax error: unexpected or not simulated: '${rest || 'end of line'}'`, 2);
  };

  function script(): Script {
    const list: Script = [];
    for (let after: string | undefined = ';'; after; after = take(/^[ \t]*(&&|\|\||;|\n)/)) {
      take(/^\s*/);
      if (after.length === 1 && (rest === '' || GROUP_END.test(rest))) break;
      const pipeline = [step()];
      while (take(/^\s*\|(?!\|)/)) pipeline.push(step());
      list.push({ after, pipeline });
    }
    return list;
  }

  function step(): Step {
    const group = take(/^\s*(\(|\{\s)/) ? script() : undefined;
    if (group && !take(GROUP_END)) refuse();
    const words: Word[] = [];
    const redirects: Redirect[] = [];
    for (take(/^[ \t]*/); /^[^;|&)\n]/.test(rest); take(/^[ \t]*/)) {
      const redirect = take(REDIRECT);
      if (redirect) redirects.push(redirect.replace(/\s|^1/g, '') as Redirect);
      else words.push(group ? refuse() : word());
    }
    if (group) return { group, redirects };
    return words.length > 0 ? { words, redirects } : refuse();
  }

  function word(): Word {
    const parts: Word = [];
    do {
      if (take(/^"/)) while (!take(/^"/)) parts.push(variable() ?? take(/^\\([$`"\\])/) ?? take(/^[^$`"]/) ?? refuse());
      else parts.push(variable() ?? take(/^'([^']*)'/) ?? take(/^\\(.)/s) ?? take(/^[^\s'"\\$`<>();|&]+/) ?? refuse());
    } while (/^[^\s;|&)<>]/.test(rest));
    return parts;
  }

  function variable(): { variable: string } | undefined {
    const name = take(/^\$(\?|EPOCHREALTIME\b)/);
    return name ? { variable: name } : undefined;
  }

  const parsed = script();
  return rest.trim() === '' ? parsed : refuse();
}
