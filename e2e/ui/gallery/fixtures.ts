import type { Locator, Page } from '@playwright/test';
import type { Library } from '../../../apps/desktop/src/engine/library/library.ts';
import { openLibrary } from '../../../apps/desktop/src/engine/library/open-library.ts';
import { quietSurroundings } from '../../../apps/desktop/src/engine/library/testing/recorder.ts';
import { startTestEngine } from '../../harness/engine.ts';
import { createSandbox } from '../../harness/sandbox.ts';
import { test as base, expect } from '../fixtures.ts';
import { recordCheckout, recordRetest } from './checkout-session.ts';

interface GalleryFixtures {
  /** What the library holds before the engine starts. */
  recordings: { record(library: Library): Promise<unknown> };
  idOf(name: string): Promise<string>;
  /** Waits for its grid, or with a frame number for its viewer. */
  openSession(name: string, frameNumber?: number): Promise<void>;
}

export const test = base.extend<GalleryFixtures>({
  timezoneId: 'UTC',
  recordings: [{ record: (library) => recordCheckout(library).then(() => recordRetest(library)) }, { option: true }],

  engine: async ({ recordings }, use) => {
    const sandbox = createSandbox();
    const library = await openLibrary(sandbox.library, quietSurroundings());
    await recordings.record(library);
    await library.close();
    const engine = await startTestEngine({ sandbox });
    await use(engine);
    await engine.close();
    sandbox.remove();
  },

  idOf: ({ engine }, use) =>
    use(async (name) => (await engine.api.sessions.list()).find((session) => session.name === name)?.id ?? ''),

  openSession: ({ page, engine, idOf }, use) =>
    use(async (name, frameNumber) => {
      const start = page.url().startsWith(engine.origin) ? `${engine.origin}/` : engine.url;
      await page.goto(`${start}#/library/${await idOf(name)}${frameNumber === undefined ? '' : `/${frameNumber}`}`);
      if (frameNumber === undefined) await expect(page.getByRole('gridcell', { name: /^Frame/ }).first()).toBeVisible();
      else await expectViewed(page, frameNumber);
    }),
});

export const cards = (page: Page): Locator => page.getByRole('list', { name: 'Sessions' }).getByRole('listitem');

export async function openFirstDetails(page: Page): Promise<Locator> {
  await cards(page).first().getByRole('button', { name: 'Session actions' }).click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  return page.getByRole('dialog', { name: 'Session details' });
}

export const tile = (page: Page, frameNumber: number): Locator =>
  page.getByRole('gridcell', { name: new RegExp(`^Frame ${frameNumber},`) });

export const viewer = (page: Page): Locator => page.getByRole('dialog', { name: 'Frame viewer' });

export function expectViewed(page: Page, frameNumber: number): Promise<void> {
  return expect(viewer(page).getByRole('heading', { level: 2 }).first()).toHaveText(`Frame ${frameNumber}`);
}

/** The grid draws exactly these frames. */
export function expectTiles(page: Page, frameNumbers: number[]): Promise<void> {
  const labels = () => page.getByRole('gridcell').evaluateAll((cells) => cells.map((cell) => cell.ariaLabel));
  return expect
    .poll(async () => (await labels()).map((label) => Number(/\d+/.exec(label ?? '')?.[0] ?? -1)))
    .toEqual(frameNumbers);
}

export function expectLoaded(image: Locator): Promise<void> {
  return expect.poll(() => image.evaluate((img: HTMLImageElement) => img.complete && img.naturalWidth > 0)).toBe(true);
}
