import { writeFileSync } from 'node:fs';
import { optionsJsonSchema } from '@framecap/shared/options/json-schema';

writeFileSync(new URL('../docs/options.schema.json', import.meta.url), JSON.stringify(optionsJsonSchema(), null, 2));
