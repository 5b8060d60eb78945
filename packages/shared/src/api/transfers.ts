import * as z from 'zod';
import { exportRequestSchema, transferSchema } from '../model/transfer.ts';
import { done, route } from './route.ts';

const byId = z.object({ id: z.string() });

export const transfersContract = {
  export: route('POST', '/exports', 'Start an export').input(exportRequestSchema).output(transferSchema),
  import: route('POST', '/imports', 'Start to import a folder or ZIP export, or a folder of screenshots')
    .input(z.object({ source: z.string().min(1).describe('An absolute path') }))
    .output(transferSchema),
  list: route('GET', '/transfers', 'List recent exports and imports').output(z.array(transferSchema)),
  get: route('GET', '/transfers/{id}', 'The progress of one').input(byId).output(transferSchema),
  cancel: route('POST', '/transfers/{id}/cancel', 'Cancel one, and remove what it wrote').input(byId).output(done),
};
