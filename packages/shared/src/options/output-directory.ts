import { nameFault } from './file-naming.ts';

/** MediaStore lets an app without permissions write images into these four alone. */
const PUBLIC_FOLDER = /^(?:\/storage\/emulated\/\d+|\/sdcard)\/(?:DCIM|Pictures|Documents|Download)(?:\/|$)/;
const REMEDY = 'Use a folder in DCIM, Pictures, Documents or Download, such as /storage/emulated/0/Pictures/MyApp';

/** Why the agent could not keep its copies in this folder of the phone, or null. */
export function outputDirectoryFault(path: string): string | null {
  const segments = path.split('/');
  if (!path.startsWith('/')) return `it is not an absolute path on the phone. ${REMEDY}`;
  if (segments.some((segment) => segment === '..' || segment === '.')) return `it holds "." or "..". ${REMEDY}`;
  if (/^\/data\/|\/Android\/(?:data|obb|media)(?:\/|$)/i.test(path)) return `that folder belongs to an app. ${REMEDY}`;
  if (!PUBLIC_FOLDER.test(path)) return `it is not in a public folder. ${REMEDY}`;
  return nameFault(segments.join(''));
}
