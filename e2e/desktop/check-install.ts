// npm run test:install. It needs the npm registry, and checks the last commit, not the working tree.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/bootstrap/checkout.js';
import { createSandbox, type Sandbox } from '../harness/sandbox.ts';
import { tryInstall } from './try-install.ts';

/** The Node that the user ran npm with, not the Node 24 that runs this script. */
const USERS_NODE = process.env.npm_node_execpath ?? process.execPath;
const usersEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|INIT_CWD|PATH$)/i.test(name)),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
    .join(delimiter),
};

function npm(cwd: string, ...args: string[]): string {
  const command = [process.env.npm_execpath ?? '', '--no-audit', '--no-fund', '--loglevel=error', ...args];
  return execFileSync(USERS_NODE, command, {
    cwd,
    env: usersEnv,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function packFreshClone({ root }: Sandbox): string {
  const clone = join(root, 'clone');
  execFileSync('git', ['clone', '--quiet', ROOT, clone]);
  npm(clone, 'pack');
  return join(clone, readdirSync(clone).find((name) => name.endsWith('.tgz')) ?? 'no tarball');
}

async function installAndTry(source: string, sandbox: Sandbox): Promise<void> {
  const project = join(sandbox.root, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  npm(project, 'install', source);
  assert.ok(existsSync(join(project, 'node_modules/.bin/framecap')), 'npm linked the command');
  assert.match(npm(project, 'exec', '--no', '--', 'framecap', '--version'), /^\d+\.\d+\.\d+/);
  const script = join(project, 'node_modules/framecap/bin/framecap.js');
  await tryInstall({ node: USERS_NODE, script }, sandbox);
  reportStartTime(script, sandbox);
}

function reportStartTime(script: string, sandbox: Sandbox): void {
  // Node 20 reads extra certificates at every start, which would slow the baseline and flatter the ratio.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = sandbox.env;
  const time = (...args: string[]): number => {
    const began = performance.now();
    assert.equal(spawnSync(USERS_NODE, args, { env }).status, 0);
    return performance.now() - began;
  };
  const pairs = Array.from({ length: 21 }, () => [time(script, 'sessions'), time('-e', '0')]);
  const [sessions, bare] = [0, 1].map((side) => pairs.map((pair) => pair[side]).sort((a, b) => a - b)[10]);
  console.log(
    `  framecap sessions: ${sessions.toFixed(0)} ms, ${(sessions / bare).toFixed(1)} times node -e 0 (medians of 21)`,
  );
}

const SOURCES = { 'npm pack': packFreshClone, git: () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}` };
let failed = 0;
for (const [name, sourceOf] of Object.entries(SOURCES)) {
  console.log(`Installing by ${name}, under Node ${execFileSync(USERS_NODE, ['-v'], { encoding: 'utf8' }).trim()}`);
  const sandbox = createSandbox({ PATH: usersEnv.PATH });
  try {
    await installAndTry(sourceOf(sandbox), sandbox);
  } catch (error) {
    console.error(error);
    failed++;
  }
  sandbox.remove();
}
console.log(`${Object.keys(SOURCES).length - failed} passed, ${failed} failed, 0 skipped`);
process.exitCode = failed > 0 ? 1 : 0;
