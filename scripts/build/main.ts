import { messageOf } from '@framecap/shared/errors';
import { ALL_PARTS, buildStaleParts, PARTS, type Part } from './parts.ts';

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part named "${unknown}". Choose from ${ALL_PARTS.join(', ')}.`);
  process.exit(2);
}

try {
  await buildStaleParts(named.length > 0 ? (named as Part[]) : ALL_PARTS);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
