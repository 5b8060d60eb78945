import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { AfterPackContext } from 'electron-builder';
import { engineCommand } from '../../apps/desktop/src/main/engine/engine-command.ts';

const NEEDED = [
  'app.asar',
  'app.asar.unpacked/out/renderer/index.html',
  'android-agent/target/framecap-agent.apk',
  'android-agent/target/framecap-agent.json',
  'LICENSE',
  'THIRD-PARTY-NOTICES.md',
];

const LOAD_EVERYTHING = `
  const require = module.constructor.createRequire(process.argv[1]);
  new (require('better-sqlite3'))(':memory:');
  for (const name of ['sharp', '@napi-rs/canvas', '@devicefarmer/adbkit']) require(name);
  require.resolve('@fontsource/roboto/package.json');`;

/** electron-builder's `afterPack` hook. By itself it only warns of a missing resource. */
export default function afterPack({ packager, appOutDir }: AfterPackContext): void {
  verifyPackage(packager.getResourcesDir(appOutDir));
}

export function packagedEngine(resourcesPath: string): ReturnType<typeof engineCommand> {
  const app = { isPackaged: true, getAppPath: () => join(resourcesPath, 'app.asar') };
  return engineCommand(app, { platform: process.platform, env: process.env, resourcesPath });
}

export function verifyPackage(resources: string): void {
  const { node, script } = packagedEngine(resources);
  const missing = [node, script, ...NEEDED.map((path) => join(resources, path))].filter((path) => !existsSync(path));
  if (missing.length > 0) throw new Error(`The package lacks:\n${missing.join('\n')}`);
  // Only the package is readable, or Node would find a missing module in the checkout around it.
  const confined = [
    '--permission',
    `--allow-fs-read=${resources}`,
    '--allow-addons',
    '--allow-child-process',
    '--no-warnings',
  ];
  const { status, stderr, error } = spawnSync(node, [...confined, '-e', `{${LOAD_EVERYTHING}}`, script], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`The packaged Node cannot load the engine's modules:\n${error?.message ?? stderr}`);
}
