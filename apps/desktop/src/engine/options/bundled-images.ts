const svg = (size: number, content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 24 24">${content}</svg>`;
const stroke = (path: string): string =>
  `<path d="${path}" fill="none" stroke="#fff" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/>`;
const tile = (color: string, glyph: string): string =>
  `<rect width="24" height="24" rx="5.5" fill="${color}"/><g transform="translate(4.2 4.2) scale(.65)">${glyph}</g>`;

const VIEWFINDER = `${stroke('M3 8V5q0-2 2-2h3M16 3h3q2 0 2 2v3M21 16v3q0 2-2 2h-3M8 21H5q-2 0-2-2v-3')}<circle cx="12" cy="12" r="4" fill="#fff"/>`;

/** Images that any options file can name. */
export const BUNDLED_IMAGES: ReadonlyMap<string, string> = new Map([
  ['logo', svg(96, tile('#2b5fe3', VIEWFINDER))],
  ['viewfinder', svg(96, VIEWFINDER)],
  ['recording', svg(48, '<circle cx="12" cy="12" r="11" fill="#fff"/><circle cx="12" cy="12" r="8" fill="#e5352b"/>')],
  ['flag', svg(96, tile('#e5352b', stroke('M6 21V4h13l-3 4.5 3 4.5H6')))],
  ['check', svg(96, tile('#1a8a52', stroke('M4 12.5l5.5 5.5L20 7')))],
]);
