import * as z from 'zod';
import { settingsSchema } from '../model/settings.ts';
import { done, route } from './route.ts';

export const systemContract = {
  info: route('GET', '/system', 'Version, places and the state of the agent build').output(
    z.object({
      version: z.string(),
      libraryDirectory: z.string(),
      exportDirectory: z.string().describe('Where exports go by default'),
      pathSeparator: z.string(),
      agent: z.object({ state: z.enum(['ready', 'building', 'missing']), message: z.string().nullable() }),
    }),
  ),
  settings: route('GET', '/settings', 'The settings').output(settingsSchema),
  updateSettings: route('PATCH', '/settings', 'Change settings').input(settingsSchema.partial()).output(settingsSchema),
  doctor: route('GET', '/doctor', 'Check adb, phones, agent, disk and library').output(
    z.array(
      z.object({
        subject: z.string(),
        status: z.enum(['ok', 'warning', 'problem']),
        message: z.string(),
        remedy: z.string().nullable(),
      }),
    ),
  ),
  reveal: route('POST', '/reveal', 'Show a file of the library, or an export, in the file manager')
    .input(z.object({ path: z.string() }))
    .output(done),
};
