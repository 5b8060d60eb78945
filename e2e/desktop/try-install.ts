import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createApiClient } from '@framecap/shared/api/client';
import { type EngineCommand, startEngineProcess } from '../../apps/desktop/src/main/engine/engine-process.ts';
import type { Sandbox } from '../harness/sandbox.ts';

/** Uses a packaged or installed Framecap as a new user would. Together these need every native module and resource. */
export async function tryInstall({ node, script }: EngineCommand, { root, env }: Sandbox): Promise<void> {
  const framecap = async (...args: string[]) =>
    JSON.parse((await promisify(execFile)(node, [script, ...args, '--json'], { cwd: root, env })).stdout);

  const options = {
    capture: { interval: 100 },
    overlays: [{ type: 'text', position: 'center', content: 'Frame {frameNumber}' }],
  };
  writeFileSync(join(root, 'options.json'), JSON.stringify(options));
  const session = await framecap('capture', '--device', 'demo', '--frames', '3', '--options', 'options.json');
  assert.equal(session.frameCount, 3);
  await framecap('export', session.id, 'frames');
  const { frames } = JSON.parse(readFileSync(join(root, 'frames', 'manifest.json'), 'utf8'));
  const hashes = frames.map(({ file }) =>
    createHash('sha256')
      .update(readFileSync(join(root, 'frames', file)))
      .digest('hex'),
  );
  assert.deepEqual(
    hashes,
    frames.map(({ sha256 }) => sha256),
  );
  assert.equal(new Set(hashes).size, 3, 'each frame shows its own number');
  await assert.rejects(framecap('no-such-command'), { code: 2 });

  const engine = await startEngineProcess({ node, script, env, flags: ['--port', '0'] });
  try {
    const get = async (path: string): Promise<string> => {
      const response = await fetch(new URL(path, engine.origin), {
        headers: { authorization: `Bearer ${engine.token}` },
      });
      assert.equal(response.status, 200, path);
      return response.text();
    };
    const assets = [...(await get('/')).matchAll(/(?:src|href)="(\.\/[^"]+)"/g)].map(([, path]) => path);
    assert.ok(
      assets.some((path) => path.endsWith('.js')),
      'the page names its script',
    );
    for (const path of [...assets, `/api/sessions/${session.id}/frames/0/thumbnail?width=160`]) await get(path);
    assert.equal((await createApiClient(engine.origin, engine.token).system.info()).agent.state, 'ready');
  } finally {
    await engine.stop();
  }
  assert.equal((await engine.ended).code, 0);
}
