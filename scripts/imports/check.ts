import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { parseSync, Visitor } from 'vite';
import { BRIDGE, CLIENTS, ENGINE_LAYERS, SHARED, WITH_ELECTRON, WITHOUT_NODE } from './layers.ts';

const FOLDERS = [...ENGINE_LAYERS.flat(), ...CLIENTS];
const folderOf = (file: string): string | undefined => FOLDERS.find((folder) => file.startsWith(`${folder}/`));
const layerOf = (folder: string): number => ENGINE_LAYERS.findIndex((layer) => layer.includes(folder));

/** What is wrong with the imports of one file, whose path is from the root and has forward slashes. */
export function checkImports(file: string, source: string): string[] {
  const folder = folderOf(file);
  if (!folder) return [`${file} is in no layer. Add its folder to scripts/imports/layers.ts.`];
  return importsOf(file, source)
    .filter((specifier) => !mayImport(folder, file, specifier))
    .map((specifier) => `${file} may not import ${specifier}`);
}

function mayImport(folder: string, file: string, specifier: string): boolean {
  if (specifier === 'electron') return WITH_ELECTRON.includes(folder);
  if (isBuiltin(specifier)) return !WITHOUT_NODE.includes(folder);
  if (!specifier.startsWith('.')) return true;
  const target = posix.join(posix.dirname(file), specifier);
  const targetFolder = folderOf(target);
  if (!targetFolder) return !/\.[jt]sx?$/.test(target);
  if (targetFolder === folder || targetFolder === SHARED) return true;
  if (CLIENTS.includes(folder)) return target === BRIDGE;
  return !CLIENTS.includes(targetFolder) && layerOf(targetFolder) < layerOf(folder);
}

/** Static, lazy and type-only imports, and re-exports. */
function importsOf(file: string, source: string): string[] {
  const found: string[] = [];
  const note = (node: { source?: unknown }): void => {
    const specifier = (node.source as { value?: unknown } | null)?.value;
    if (typeof specifier === 'string') found.push(specifier);
  };
  new Visitor({
    ImportDeclaration: note,
    ImportExpression: note,
    ExportNamedDeclaration: note,
    ExportAllDeclaration: note,
    TSImportType: note,
  }).visit(parseSync(file, source).program);
  return found;
}
