import * as z from 'zod';
import { captureOptionsSchema } from './schema.ts';

/** Lets editors complete and check options files. Rules that span several fields are left to `checkOptions`. */
export function optionsJsonSchema(): object {
  const file = captureOptionsSchema
    .extend({ $schema: z.string().optional() })
    .meta({ title: 'Framecap capture options' });
  return z.toJSONSchema(file, {
    io: 'input',
    // The draft that editors know best.
    target: 'draft-7',
  });
}
