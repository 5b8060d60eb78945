/** Where each view lives, after the `#`. A serial may hold any character, so it is escaped. */
export const paths = {
  phone: (serial: string): string => `/phone/${encodeURIComponent(serial)}`,
  options: (serial: string): string => `${paths.phone(serial)}/options`,
  phones: '/phones',
  connect: '/connect',
  library: '/library',
  session: (sessionId: string, frameNumber?: number): string =>
    frameNumber === undefined ? `/library/${sessionId}` : `/library/${sessionId}/${frameNumber}`,
  compare: '/compare',
  settings: '/settings',
  help: '/help',
};
