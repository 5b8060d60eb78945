import { buildStaleParts } from '../../scripts/build/parts.ts';

export default async function buildInterface(): Promise<void> {
  await buildStaleParts(['renderer']);
}
