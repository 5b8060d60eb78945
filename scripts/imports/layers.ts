const APP = 'apps/desktop/src';
const engine = (...names: string[]): string[] => names.map((name) => `${APP}/engine/${name}`);

export const SHARED = 'packages/shared/src';

/** Each folder imports only from rows above its own. */
export const ENGINE_LAYERS: string[][] = [
  [SHARED],
  engine('runtime'),
  engine('library', 'devices', 'pipeline'),
  engine('options', 'sources', 'context', 'export', 'import'),
  engine('capture', 'transfers', 'system'),
  engine('api'),
  engine('host'),
  [`${APP}/cli`],
];

/** These reach the engine over HTTP alone. They import the shared package and the bridge's contract. */
export const CLIENTS = [`${APP}/renderer`, `${APP}/main`, `${APP}/preload`];
export const BRIDGE = `${APP}/preload/bridge.ts`;

export const WITHOUT_NODE = [SHARED, `${APP}/renderer`, `${APP}/preload`];
export const WITH_ELECTRON = [`${APP}/main`, `${APP}/preload`];
export const SOURCE_FOLDERS = [SHARED, APP];
