import { PLATFORM_TOOLS_LICENCE_URL } from '@framecap/shared/api/urls';
import type { ElectronApi } from './setup.ts';

const EXTERNAL_PAGES = [PLATFORM_TOOLS_LICENCE_URL];
/** For copying a frame or a report. Reading the clipboard stays refused. */
const PERMISSIONS = ['clipboard-sanitized-write'];

/** Confines every page to the engine's origin. The engine itself sends the content security policy. */
export function harden({ app, session, shell }: ElectronApi, isEngine: (url: string) => boolean): void {
  const permits = (permission: string, url: string): boolean => PERMISSIONS.includes(permission) && isEngine(url);
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) => permits(permission, origin));
  defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(permits(permission, requestingUrl)),
  );
  defaultSession.setDevicePermissionHandler(() => false);

  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => isEngine(event.url) || event.preventDefault());
    contents.on('will-redirect', (event) => isEngine(event.url) || event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(({ url }) => {
      if (EXTERNAL_PAGES.includes(url)) void shell.openExternal(url);
      return { action: 'deny' };
    });
  });
}
