import * as z from 'zod';
import { sessionNameSchema } from '../model/session.ts';
import { done, route } from './route.ts';

const size = z.object({ width: z.int(), height: z.int() });
const rect = size.extend({ x: z.int(), y: z.int() });
const byName = z.object({ name: sessionNameSchema });
const presetSchema = byName.extend({ description: z.string(), builtIn: z.boolean(), options: z.unknown() });
const imageSchema = byName.extend({ builtIn: z.boolean() });

const previewSchema = z.object({
  screen: size.extend({ statusBarHeight: z.int() }),
  screenImage: z.string().describe('A data URL of the whole screen, scaled down'),
  area: rect.describe('The captured area, in screen pixels'),
  output: size,
  outputImage: z.string().describe('A data URL of the frame'),
  overlays: z.array(rect.nullable()).describe('In output pixels; null for one that failed'),
  frameBytes: z.int(),
  bytesPerMinute: z.number().describe('At most, if every tick or poll gives a new frame'),
  notices: z.array(z.string()),
});

export type OptionsPreview = z.infer<typeof previewSchema>;

export const optionsContract = {
  preview: route('POST', '/options/preview', "Run the pipeline once on a phone's current screen")
    .input(
      z.object({
        serial: z.string(),
        options: z.unknown(),
        fresh: z.boolean().default(true).describe('False reuses the screen of the call before'),
        baseDirectory: z.string().optional().describe('Where relative image sources and `drawable/` are looked up'),
      }),
    )
    .output(previewSchema),
  presets: route('GET', '/presets', 'List presets').output(z.array(presetSchema)),
  savePreset: route('POST', '/presets', 'Save a preset')
    .input(byName.extend({ options: z.unknown() }))
    .output(presetSchema),
  deletePreset: route('POST', '/presets/delete', 'Delete a preset').input(byName).output(done),
  images: route('GET', '/images', 'List the images that overlays can name').output(z.array(imageSchema)),
  addImage: route('POST', '/images', 'Add an image that overlays can name')
    .input(z.object({ fileName: z.string(), base64: z.base64() }))
    .output(imageSchema),
};
