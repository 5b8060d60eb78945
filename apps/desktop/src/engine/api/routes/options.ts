import { DEMO_SERIAL } from '@framecap/shared/model/device';
import { parseOptions } from '@framecap/shared/options/check-options';
import type { PhoneShell } from '../../devices/phone-shell.ts';
import { addImage, listImages } from '../../options/added-images.ts';
import { resolveOptions } from '../../options/resolve-plan.ts';
import { Presets } from '../../options/user-presets.ts';
import type { GrabbedScreen } from '../../pipeline/screen-feed.ts';
import type { Surroundings } from '../../runtime/surroundings.ts';
import { grabDemoScreen } from '../../sources/demo/demo-source.ts';
import { grabScreen } from '../../sources/screencap/screencap-source.ts';
import { api } from './implementer.ts';

export interface OptionsRouteParts {
  shellOf(serial: string): PhoneShell;
  surroundings: Surroundings;
}

/** A screen takes some 10 MB, so only those of the phones last asked about are kept. */
const KEPT_SCREENS = 2;

export function optionsRoutes({ shellOf, surroundings: { home, log, events } }: OptionsRouteParts) {
  const routes = api.options;
  const presets = new Presets(home, log);
  const screens = new Map<string, GrabbedScreen>();

  const screenOf = async (serial: string, shell: PhoneShell | null, fresh: boolean): Promise<GrabbedScreen> => {
    const screen = (!fresh && screens.get(serial)) || (await (shell ? grabScreen(shell) : grabDemoScreen()));
    screens.delete(serial);
    screens.set(serial, screen);
    for (const old of [...screens.keys()].slice(0, -KEPT_SCREENS)) screens.delete(old);
    return screen;
  };

  return routes.router({
    preview: routes.preview.handler(async ({ input: { serial, options, fresh, baseDirectory } }) => {
      const checked = parseOptions(options);
      const shell = serial === DEMO_SERIAL ? null : shellOf(serial);
      const [screen, resolved, { previewOptions }] = await Promise.all([
        screenOf(serial, shell, fresh),
        resolveOptions(checked, { baseDirectory, shell, home }),
        import('../../options/preview.ts'),
      ]);
      return previewOptions(screen, resolved);
    }),
    presets: routes.presets.handler(() => presets.list()),
    savePreset: routes.savePreset.handler(async ({ input }) => {
      const preset = await presets.save(input.name, input.options);
      events.publish({ type: 'presetsChanged' });
      return preset;
    }),
    deletePreset: routes.deletePreset.handler(async ({ input }) => {
      await presets.delete(input.name);
      events.publish({ type: 'presetsChanged' });
      return {};
    }),
    images: routes.images.handler(() => listImages(home)),
    addImage: routes.addImage.handler(async ({ input }) => {
      const image = await addImage(home, input.fileName, Buffer.from(input.base64, 'base64'));
      events.publish({ type: 'presetsChanged' });
      return image;
    }),
  });
}
