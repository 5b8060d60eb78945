import { expect, test } from 'vitest';
import { EVERY_SESSION, findSessions, phonesIn, tagsIn } from './session-query.ts';

const session = (name: string, localTime: string, hardwareId: string, rest = {}) => ({
  name,
  startedAt: new Date(localTime).toISOString(),
  phone: { hardwareId, model: hardwareId === 'c' ? 'Galaxy S24' : 'Pixel 8' },
  note: '',
  tags: [],
  ...rest,
});
const sessions = [
  session('Run 10', '2026-03-01T23:59', 'a', { tags: ['release', 'bug'] }),
  session('Run 9', '2026-03-02T00:00', 'b', { note: 'Café menu' }),
  session('Login', '2026-03-03T12:00', 'c', { tags: ['bug'] }),
];
const names = (query, sort = 'newest') =>
  findSessions(sessions, { ...EVERY_SESSION, ...query }, sort).map(({ name }) => name);

test('finds every word, whatever its case or accents', () => {
  expect(names({ text: ' CAFE  pixel' })).toEqual(['Run 9']);
  expect(names({ text: '.*' })).toEqual([]);
});

test('filters by phone, tag and local day', () => {
  expect(names({ phone: 'a' })).toEqual(['Run 10']);
  expect(names({ tag: 'bug' })).toEqual(['Login', 'Run 10']);
  expect(names({ from: '2026-03-02', to: '2026-03-02' })).toEqual(['Run 9']);
});

test('sorts the numbers in names by value', () => {
  expect(names({}, 'name')).toEqual(['Login', 'Run 9', 'Run 10']);
});

test('lists each tag and phone once', () => {
  expect(tagsIn(sessions)).toEqual(['bug', 'release']);
  expect(phonesIn(sessions).map(({ label }) => label)).toEqual(['Galaxy S24', 'Pixel 8 (a)', 'Pixel 8 (b)']);
});
