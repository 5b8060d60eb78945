import { dirname, resolve, sep } from 'node:path';
import { logFilePath, readLogEnd } from '../../runtime/log-file.ts';
import { defaultExportDirectory, defaultLibraryDirectory } from '../../runtime/places.ts';
import { VERSION } from '../../runtime/resources.ts';
import { readAgentBuild, watchAgentBuild } from '../../system/agent-build.ts';
import { checkSettings } from '../../system/check-settings.ts';
import { type Patient, runDoctor } from '../../system/doctor.ts';
import { createFolder, listFolder } from '../../system/folders.ts';
import { PlatformToolsInstaller } from '../../system/platform-tools/installer.ts';
import { reveal } from '../../system/reveal.ts';
import { api } from './implementer.ts';

export function systemRoutes(parts: Patient) {
  const { surroundings, settings, library } = parts;
  const { env, home, events } = surroundings;
  const announce = (): void => events.publish({ type: 'systemChanged' });
  const platformTools = new PlatformToolsInstaller(surroundings);
  const revealable = new Set([library.directory, dirname(logFilePath(home))]);
  events.subscribe((event) => {
    if (event.type === 'transferChanged' && event.transfer.kind === 'export') revealable.add(event.transfer.path);
  });
  watchAgentBuild(env, announce);

  const routes = api.system;
  return routes.router({
    info: routes.info.handler(() => ({
      version: VERSION,
      libraryDirectory: library.directory,
      libraryIsFixed: Boolean(env.FRAMECAP_LIBRARY),
      nextLibraryDirectory: resolve(
        env.FRAMECAP_LIBRARY || settings.get().libraryDirectory || defaultLibraryDirectory(env),
      ),
      exportDirectory: defaultExportDirectory(env),
      logFile: logFilePath(home),
      pathSeparator: sep,
      agent: readAgentBuild(env),
    })),
    settings: routes.settings.handler(() => settings.get()),
    updateSettings: routes.updateSettings.handler(async ({ input }) => {
      const updated = settings.update(await checkSettings(input, env));
      announce();
      return updated;
    }),
    doctor: routes.doctor.handler(() => runDoctor(parts)),
    log: routes.log.handler(async () => ({ text: await readLogEnd(home) })),
    reveal: routes.reveal.handler(async ({ input }) => {
      await reveal(resolve(library.directory, input.path), [...revealable], env);
      return {};
    }),
    folder: routes.folder.handler(({ input }) => listFolder(input, env)),
    createFolder: routes.createFolder.handler(async ({ input }) => ({
      path: await createFolder(input.parent, input.name, env),
    })),
    platformTools: routes.platformTools.handler(() => platformTools.status()),
    downloadPlatformTools: routes.downloadPlatformTools.handler(() => platformTools.start()),
    cancelPlatformTools: routes.cancelPlatformTools.handler(() => platformTools.cancel()),
  });
}
