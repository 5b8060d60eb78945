import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findOwnNode } from '../../bin/node-runtime.js';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/**
 * Compares the lockfile with npm's own record of what it installed. It needs no network, and takes milliseconds.
 * @param {string} root
 */
export function isInstalled(root) {
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const present = readPackages(record);
  return Object.entries(readPackages(join(root, 'package-lock.json'))).every(
    ([place, { version, optional }]) =>
      !place.includes('node_modules/') || (place in present ? present[place]?.version === version : optional),
  );
}

/** @param {string} root */
export function install(root) {
  console.error('Installing packages…');
  npm(process.execPath, root, existsSync(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci']);
  // npm leaves out optional packages that the running Node is too old for, such as the bundler's native code.
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  const leftSomeOut = major < 24 && !(major === 20 && minor >= 19) && !(major === 22 && minor >= 13);
  const ownNode = findOwnNode();
  if (leftSomeOut && ownNode) npm(ownNode, root, ['install', '--no-save']);
}

/** @type {(file: string) => Packages} */
const readPackages = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;

/** @type {(node: string, root: string, args: string[]) => void} */
function npm(node, root, args) {
  const npmCli = process.env.npm_execpath;
  if (!npmCli) throw new Error('Packages are missing. Run "npm ci" first.');
  // These override what an outer `npm pack --dry-run` or `npm install --global` passes down.
  const here = ['--global=false', '--dry-run=false', '--include=dev', '--include=optional', '--prefix', root];
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error', '--ignore-scripts'];
  // Its output goes to stderr, since a script may be reading the command that set this off.
  const { status } = spawnSync(node, [npmCli, ...args, ...here, ...quiet], { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error('npm could not install the packages. Mend what it reports above, and try again.');
}
