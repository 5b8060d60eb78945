import { readFile } from 'node:fs/promises';
import yauzl from 'yauzl';
import { toolFile } from './paths.ts';
import { run } from './run.ts';

export interface ApkFacts {
  packageName: string;
  versionCode: number;
  versionName: string;
  minSdk: number;
  targetSdk: number;
  permissions: string[];
  debuggable: boolean;
  bytes: number;
  hasCode: boolean;
  /** Android maps the resource table and other stored entries into memory, so they must start on a 4-byte boundary. */
  resourcesAligned: boolean;
  hasSigningBlock: boolean;
}

export async function describeApk(file: string): Promise<ApkFacts> {
  const [badging, apk] = await Promise.all([run(toolFile('aapt2'), ['dump', 'badging', file]), readFile(file)]);
  const field = (pattern: RegExp) => pattern.exec(badging)?.[1] ?? '';
  const entries = await readEntries(apk);
  const stored = entries.filter((entry) => entry.compressionMethod === 0);
  return {
    packageName: field(/^package: name='(.*?)'/m),
    versionCode: Number(field(/ versionCode='(\d+)'/)),
    versionName: field(/ versionName='(.*?)'/),
    minSdk: Number(field(/^(?:minS|s)dkVersion:'(\d+)'/m)),
    targetSdk: Number(field(/^targetSdkVersion:'(\d+)'/m)),
    permissions: Array.from(badging.matchAll(/^uses-permission\S*: name='(.*?)'/gm), ([, name = '']) => name),
    debuggable: badging.includes('application-debuggable'),
    bytes: apk.length,
    hasCode: entries.some(({ fileName }) => fileName === 'classes.dex'),
    resourcesAligned:
      stored.some(({ fileName }) => fileName === 'resources.arsc') &&
      stored.every((entry) => dataStart(apk, entry) % 4 === 0),
    hasSigningBlock: apk.includes('APK Sig Block 42'),
  };
}

function readEntries(apk: Buffer): Promise<yauzl.Entry[]> {
  return new Promise((resolve, reject) => {
    yauzl.fromBuffer(apk, (error, zip) => {
      if (error) return reject(error);
      const entries: yauzl.Entry[] = [];
      zip.on('entry', (entry) => entries.push(entry));
      zip.on('end', () => resolve(entries)).on('error', reject);
    });
  });
}

/** The data follows the entry's local header: 30 bytes, its name and its extra field. */
function dataStart(apk: Buffer, { relativeOffsetOfLocalHeader: header }: yauzl.Entry): number {
  return header + 30 + apk.readUInt16LE(header + 26) + apk.readUInt16LE(header + 28);
}
