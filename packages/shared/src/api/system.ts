import * as z from 'zod';
import { settingsSchema } from '../model/settings.ts';
import { agentBuildSchema, findingSchema, folderListingSchema, platformToolsSchema } from '../model/system.ts';
import { done, route } from './route.ts';

const path = z.string().max(4096);

export const systemContract = {
  info: route('GET', '/system', 'Version, places and the state of the agent build').output(
    z.object({
      version: z.string(),
      libraryDirectory: z.string(),
      libraryIsFixed: z.boolean().describe('FRAMECAP_LIBRARY overrides the setting'),
      nextLibraryDirectory: z.string().describe('The library that the settings choose for the next start'),
      exportDirectory: z.string().describe('Where exports go by default'),
      logFile: z.string(),
      pathSeparator: z.string(),
      agent: agentBuildSchema,
    }),
  ),
  settings: route('GET', '/settings', 'The settings').output(settingsSchema),
  updateSettings: route('PATCH', '/settings', 'Change settings')
    .input(z.strictObject(settingsSchema.shape).partial())
    .output(settingsSchema),
  doctor: route('GET', '/doctor', 'Check adb, phones, agent, disk and library').output(z.array(findingSchema)),
  log: route('GET', '/log', 'The end of the log file').output(z.object({ text: z.string() })),
  reveal: route('POST', '/reveal', 'Show a file of the library, the log or an export in the file manager')
    .input(z.object({ path: path.describe('Absolute, or relative to the library') }))
    .output(done),
  folder: route('GET', '/folders', 'List the names in a folder, for choosing a path in a browser')
    .input(z.object({ path: path.optional(), show: z.enum(['folders', 'all']).default('folders') }))
    .output(folderListingSchema),
  createFolder: route('POST', '/folders', 'Make a folder')
    .input(z.object({ parent: path, name: z.string().trim().min(1).max(255) }))
    .output(z.object({ path })),
  platformTools: route('GET', '/platform-tools', "The download of Google's adb").output(platformToolsSchema),
  downloadPlatformTools: route('POST', '/platform-tools', "Start to download Google's adb")
    .input(z.object({ acceptLicence: z.literal(true) }))
    .output(platformToolsSchema),
  cancelPlatformTools: route('POST', '/platform-tools/cancel', 'Cancel the download').output(platformToolsSchema),
};
