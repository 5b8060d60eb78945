import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { ROOT } from '../bootstrap/checkout.js';
import { filesIn } from '../build/fingerprint.ts';
import { checkImports } from './check.ts';
import { SOURCE_FOLDERS } from './layers.ts';

const files = filesIn(SOURCE_FOLDERS.map((folder) => join(ROOT, folder)))
  .map((file) => relative(ROOT, file).replaceAll(sep, '/'))
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.tsx?$|\/testing\//.test(file));
const problems = files.flatMap((file) => checkImports(file, readFileSync(join(ROOT, file), 'utf8')));

for (const problem of problems) console.error(problem);
console.log(`Checked the imports of ${files.length} files against scripts/imports/layers.ts.`);
process.exitCode = problems.length > 0 || files.length === 0 ? 1 : 0;
