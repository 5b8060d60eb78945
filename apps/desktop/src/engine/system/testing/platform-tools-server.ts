import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

/** A shell script that answers `adb version`, and fails at anything else. */
export const PRETEND_ADB = `#!/bin/sh
[ "$1" = version ] && echo 'Android Debug Bridge version 1.0.41' && echo 'Version 36.0.0-13206524'
`;

/** Stored, not compressed, so that a test can damage its bytes. */
export function zipOf(files: Record<string, string>): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, text] of Object.entries(files)) {
    zip.addBuffer(Buffer.from(text), name, { compress: false, mode: name.endsWith('adb') ? 0o100755 : 0o100644 });
  }
  zip.end();
  return buffer(zip.outputStream);
}

/** Stands in for Google's download server, on loopback. */
export async function serveDownload(answer: RequestListener) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/platform-tools.zip`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
