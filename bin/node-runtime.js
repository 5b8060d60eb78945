// Runs on Node 20, so it is plain JavaScript and uses nothing newer.

import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';

const SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

/** @returns {string | null} The Node 24 that was installed with Framecap, if there is one for this computer. */
export function findOwnNode() {
  const { platform, arch } = process;
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  const file = platform === 'win32' ? `node-win-${arch}/bin/node.exe` : `${prefix}-${platform}-${arch}/bin/node`;
  try {
    return createRequire(import.meta.url).resolve(file);
  } catch {
    return null;
  }
}

/**
 * Runs a script on Framecap's own Node, and ends as it ends.
 * @param {string[]} args
 */
export function relaunch(args) {
  const node = findOwnNode();
  if (!node) {
    console.error(
      `Framecap needs Node 24, and this is ${process.version}. None was installed with it for ` +
        `${process.platform} ${process.arch}: install it again with optional dependencies, or install Node 24.`,
    );
    process.exit(1);
  }
  const child = spawn(node, args, { stdio: 'inherit' });
  // On Windows the console tells the child itself, and `kill` would end it without a chance to save anything.
  for (const signal of SIGNALS) process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  child.on('error', (error) => {
    console.error(`Framecap's own Node cannot run here (${error.message}). Install Node 24.`);
    process.exit(1);
  });
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code ?? 1);
    process.removeAllListeners(signal);
    process.exitCode = 1;
    process.kill(process.pid, signal);
  });
}
